namespace OgGen.Macro;

/// <summary>The sizes that a model's arrays must have.</summary>
/// <param name="Ages">S.</param>
/// <param name="GroupShares"><c>lambdas</c>.</param>
internal sealed record Sizes(int Ages, ImmutableArray<double> GroupShares)
{
    public int Groups => GroupShares.Length;

    public static Sizes Of(OgModel model) =>
        new((int)model.ValueOf("S").ToInt64(), model.ValueOf("lambdas").Numbers());
}

/// <summary>How a model came from a shipped calibration.</summary>
/// <param name="Calibration">The calibration's name.</param>
/// <param name="Shipped">Its sizes.</param>
/// <param name="Adjusted">The parameters that have been set since, each with the sizes that the model then had.</param>
internal sealed record History(string Calibration, Sizes Shipped, ImmutableDictionary<string, Sizes> Adjusted)
{
    /// <summary>The sizes for which a parameter's value was meant.</summary>
    public Sizes SizesOf(string name) => Adjusted.GetValueOrDefault(name, Shipped);

    public History After(IEnumerable<string> names, Sizes sizes) =>
        this with { Adjusted = Adjusted.SetItems(names.Select(name => KeyValuePair.Create(name, sizes))) };
}
