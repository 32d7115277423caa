namespace OgGen.Macro;

/// <summary>What households take as given, at the economy's and the groups' unknowns, with its slopes in one direction.</summary>
internal sealed class Setting
{
    private readonly Economy economy;
    private readonly Unknowns unknowns;

    /// <param name="economy">The economy.</param>
    /// <param name="unknowns">The layout of the unknowns.</param>
    /// <param name="point">Their values.</param>
    /// <param name="discountFactors">Each group's annual discount factor.</param>
    /// <param name="moving">
    /// The kind of unknown that moves, in every group at once; or <see cref="Unknowns.Discount"/>; or null for none.
    /// </param>
    public Setting(Economy economy, Unknowns unknowns, double[] point, ImmutableArray<double> discountFactors, int? moving = null)
    {
        (this.economy, this.unknowns) = (economy, unknowns);
        Dual Unknown(int kind, int group) => new(point[unknowns.Of(kind, group)], kind == moving ? 1 : 0);

        Prices = new(economy, unknowns, kind => Unknown(kind, 0));
        Groups = new Group[economy.Groups];
        for (var j = 0; j < Groups.Length; j++)
        {
            var discount = new Dual(discountFactors[j], moving == unknowns.Discount ? 1 : 0);
            Groups[j] = new(economy, unknowns, Prices, j, kind => Unknown(kind, j), discount);
        }
    }

    public Prices Prices { get; }

    public Group[] Groups { get; }

    /// <summary>Writes the errors of the groups' and the economy's equations, given what households choose.</summary>
    /// <returns>The markets, and each group's part in them.</returns>
    public (Markets Markets, Totals[] Parts) Settle(Choices choices, Dual[] errors)
    {
        var (parts, totals) = (new Totals[Groups.Length], default(Totals));
        for (var j = 0; j < Groups.Length; j++)
        {
            parts[j] = Groups[j].Settle(choices, errors);
            totals = totals.Plus(parts[j]);
        }

        var markets = new Markets(economy, Prices, totals);
        markets.WriteErrors(unknowns, errors);
        return (markets, parts);
    }
}
