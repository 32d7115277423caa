namespace OgGen.Charts;

/// <summary>Heights over a grid, which the reader can turn.</summary>
/// <param name="ZLabel">The text beside the axis of the heights.</param>
/// <param name="X">The grid's places along the first axis.</param>
/// <param name="Y">Its places along the second.</param>
/// <param name="Z">A row of heights for each of <paramref name="Y"/>.</param>
public sealed record ChartSurface(
    string ZLabel, IReadOnlyList<double> X, IReadOnlyList<double> Y, IReadOnlyList<IReadOnlyList<double>> Z);
