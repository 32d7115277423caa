namespace OgGen.Macro;

/// <summary>What a search is to find in one cell.</summary>
/// <param name="Unknowns">The coefficients that it moves, in the order of their slopes.</param>
/// <param name="Fixed">All the coefficients, with values for those that the data set.</param>
/// <param name="Starts">Values of the unknowns, each in its unit, that lead into different valleys.</param>
internal sealed record SearchSpace(Unknown[] Unknowns, double[] Fixed, double[][] Starts);

/// <summary>The search for one cell's coefficients. It runs on one thread, and takes the same steps every time.</summary>
/// <param name="space">What to find.</param>
/// <param name="bind">Gives what fills in a tile's residuals and their slopes, at some coefficients.</param>
/// <param name="hasFreeConstant">Whether the last coefficient takes the mean out of the residuals.</param>
/// <param name="cancellation">Stops it between two tiles.</param>
internal sealed class CellSearch(
    SearchSpace space, Func<double[], Action<Tile>> bind, bool hasFreeConstant, CancellationToken cancellation)
{
    private const double Rough = 1e-6, Fine = 1e-12;

    // Bins can misjudge valleys whose errors are within this factor.
    private const double Close = 1.002;

    // Moving a reform's coefficient by a factor e from the baseline's must gain this share of the error. Without that, a
    // coefficient that the data leave open would follow the smallest change in them a long way.
    private const double Tether = 1e-4;

    private readonly Unknown[] unknowns = space.Unknowns;
    private readonly RunOptions run = new() { MaxThreads = 1, CancellationToken = cancellation };

    /// <summary>The bottom of the lowest valley that any start leads to. The valleys are found on bins of the rows.</summary>
    public double[] Lowest(RatePoint[] points)
    {
        var (bins, rows) = (Observations.Of(Observations.Binned(points)), Observations.Of(points));
        var valleys = space.Starts
            .Select(values => Descend(at => Expand(bins, at), [.. unknowns.Select((u, i) => u.Position(values[i]))], Rough))
            .DistinctBy(end => Math.Round(1e4 * Math.Log(end.Error.Value)))
            .Select(end => (end.Point, Error: Math.Abs(Expand(rows, end.Point).Value)))
            .OrderBy(end => end.Error)
            .ToList();
        var rivals = valleys.Take(3).Where((end, rank) => rank == 0 || end.Error <= Close * valleys[0].Error);
        var best = rivals.Select(end => Descend(at => Expand(rows, at), end.Point, Rough)).MinBy(end => end.Error.Value);
        return Finish(Descend(at => Expand(rows, at), best.Point, Fine));
    }

    /// <summary>The bottom of the valley in which some coefficients lie.</summary>
    public double[] Near(ImmutableArray<double> line, RatePoint[] points)
    {
        var rows = Observations.Of(points);
        var start = Array.ConvertAll(unknowns, unknown => unknown.Position(line[unknown.Place] / unknown.Unit));
        var stiffness = Tether * Math.Abs(Expand(rows, start).Value);
        LocalError Tethered(double[] position)
        {
            var error = Expand(rows, position);
            for (var i = 0; i < unknowns.Length; i++)
            {
                error.Tether(i, position[i] - start[i], stiffness);
            }

            return error;
        }

        return Finish(Descend(Tethered, start, Fine));
    }

    private (double[] Point, LocalError Error) Descend(Func<double[], LocalError> expand, double[] start, double tolerance) =>
        new LeastSquares(expand, [.. unknowns.Select(u => u.LowestPosition)], [.. unknowns.Select(u => u.HighestPosition)])
            .Descend(start, tolerance, maxSteps: tolerance == Rough ? 60 : 300);

    private LocalError Expand(Observations records, double[] position)
    {
        var error = records.Expand(unknowns.Length, bind(Line(position)), hasFreeConstant, run);
        for (var i = 0; i < unknowns.Length; i++)
        {
            error.Rescale(i, unknowns[i].Speed(position[i]));
        }

        return error;
    }

    private double[] Line(double[] position)
    {
        double[] line = [.. space.Fixed];
        for (var i = 0; i < unknowns.Length; i++)
        {
            line[unknowns[i].Place] = unknowns[i].Coefficient(position[i]);
        }

        return line;
    }

    private double[] Finish((double[] Point, LocalError Error) end)
    {
        var line = Line(end.Point);
        line[^1] -= end.Error.MeanResidual;
        return line;
    }
}
