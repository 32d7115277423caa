namespace OgGen.Macro;

/// <summary>
/// Where each unknown stands in the solver's vector, and with it the equation that chiefly decides it. The economy's come
/// first, then each group's, then the households'. Those that this economy does not need are null. A transition has one such
/// vector for each period.
/// </summary>
/// <remarks>
/// A group's unknowns stand for sums over its ages. With those given, a household's equations involve only its neighbours in age.
/// </remarks>
internal sealed class Unknowns
{
    private readonly Economy economy;

    public Unknowns(Economy economy)
    {
        this.economy = economy;
        var next = 2 * economy.Industries.Length;
        int? Take(bool isNeeded) => isNeeded ? next++ : null;

        Factor = Take(economy.BaselineFactor is null);
        PublicCapital = Take(economy.UsesPublicCapital);
        DebtRatio = Take(economy.Run.Period is not null && !economy.Government.BalancesBudget);
        TransfersRatio = Take(economy.Government.BalancesBudget);
        PooledBequests = Take(economy.PoolsBequests);
        EconomyCount = next;
        Pension = Take(economy.Run.Period is null);
        Bequests = Take(!economy.PoolsBequests);
        AccountPayout = Take(economy.Accounts is not null);
        PayoutValue = Take(economy.Accounts is { AreValuedByWorkers: true });
        Kinds = next;
        AggregateCount = EconomyCount + (Kinds - EconomyCount) * economy.Groups;
        Households = economy.Ages * economy.Groups;
    }

    /// <summary>The logarithm of the currency in a model unit.</summary>
    public int? Factor { get; }

    /// <summary>The logarithm of public capital, if it produces.</summary>
    public int? PublicCapital { get; }

    /// <summary>Debt over GDP, along a transition.</summary>
    public int? DebtRatio { get; }

    public int? TransfersRatio { get; }

    /// <summary>The logarithm of all bequests.</summary>
    public int? PooledBequests { get; }

    /// <summary>A kind that each group has: its public pension, over its wage at mean ability.</summary>
    public int? Pension { get; }

    /// <summary>A kind that each group has: the logarithm of its bequests.</summary>
    public int? Bequests { get; }

    /// <summary>A kind that each group has: its accounts' payout, in the units of <see cref="Pension"/>.</summary>
    public int? AccountPayout { get; }

    /// <summary>A kind that each group has: the logarithm of the utility of more payout.</summary>
    public int? PayoutValue { get; }

    /// <summary>
    /// The logarithm of the last industry's capital per worker, while that is held in place of clearing the market for capital.
    /// </summary>
    public double? HeldCapital { get; set; }

    /// <summary>How many unknowns belong to the economy as a whole.</summary>
    public int EconomyCount { get; }

    /// <summary>Those, and the kinds that each group has.</summary>
    public int Kinds { get; }

    /// <summary>One kind more, which is given instead of unknown: the groups' annual discount factors.</summary>
    public int Discount => Kinds;

    /// <summary>How many unknowns come before the households'.</summary>
    public int AggregateCount { get; }

    public int Households { get; }

    public int Count => AggregateCount + 3 * Households;

    /// <summary>Where ln c, and the budgets, start.</summary>
    public int Consumption => AggregateCount;

    /// <summary>Where ln(n / (l − n)), and the conditions for work, start.</summary>
    public int Work => AggregateCount + Households;

    /// <summary>Where ln b′, and the conditions for saving, start.</summary>
    public int Savings => AggregateCount + 2 * Households;

    private (int Ages, int Groups, int Industries) Sizes => (economy.Ages, economy.Groups, economy.Industries.Length);

    private int?[] OptionalKinds =>
        [Factor, PublicCapital, DebtRatio, TransfersRatio, PooledBequests, Pension, Bequests, AccountPayout, PayoutValue];

    /// <summary>The logarithm of an industry's capital.</summary>
    public static int Capital(int industry) => 2 * industry;

    /// <summary>The logarithm of an industry's labor.</summary>
    public static int Labor(int industry) => 2 * industry + 1;

    /// <summary>The unknown of a kind that matters to a group: its own, or the economy's.</summary>
    public int Of(int kind, int group) => kind < EconomyCount ? kind : kind + group * (Kinds - EconomyCount);

    /// <summary>Writes those unknowns that another layout has too. If its sizes differ, there are none.</summary>
    /// <returns>Whether the sizes are the same.</returns>
    public bool TryCopyFrom(Unknowns other, ReadOnlySpan<double> source, Span<double> point)
    {
        if (Sizes != other.Sizes)
        {
            return false;
        }

        source[..(2 * Sizes.Industries)].CopyTo(point);
        source[other.AggregateCount..other.Count].CopyTo(point[AggregateCount..]);
        foreach (var pair in OptionalKinds.Zip(other.OptionalKinds))
        {
            for (var j = 0; pair is ({ } kind, { } otherKind) && j < economy.Groups; j++)
            {
                point[Of(kind, j)] = source[other.Of(otherKind, j)];
            }
        }

        return true;
    }

    public string DescribeEquation(int index)
    {
        if (index >= AggregateCount)
        {
            var (condition, household) = Math.DivRem(index - AggregateCount, Households);
            return $"the {condition switch { 0 => "budget", 1 => "condition for work", _ => "condition for saving" }} at "
                + $"{economy.Run.Describe(household)}";
        }

        if (index >= EconomyCount)
        {
            var (group, offset) = Math.DivRem(index - EconomyCount, Kinds - EconomyCount);
            var kind = EconomyCount + offset;
            return $"the {(kind == Pension ? "pension" : kind == Bequests ? "bequests" : "funded accounts")} of "
                + $"group {group + 1}";
        }

        var last = economy.Industries.Length - 1;
        return index == Factor ? "the match to mean_income_data"
            : index == PublicCapital ? "the stock of public capital"
            : index == DebtRatio ? "the government's debt"
            : index == TransfersRatio ? "the government's budget"
            : index == PooledBequests ? "the total of bequests"
            : index == Capital(last) ? "the market for capital"
            : index == Labor(last) ? "the market for labor"
            : $"the {(index % 2 == 0 ? "demand for capital" : "market for the output")} of industry {index / 2 + 1}";
    }
}
