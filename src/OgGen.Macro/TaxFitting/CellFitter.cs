using System.Collections.Concurrent;

namespace OgGen.Macro;

/// <summary>Fits every cell that has enough rows, on all cores. Cells are in order of year, then rate, then age.</summary>
internal sealed class CellFitter(FitPlan plan, MicroTable table, TaxFit? baseline, CancellationToken cancellation)
{
    public const int FewestRows = 240;

    private readonly ConcurrentDictionary<int, string> warnings = [];

    public IEnumerable<string> Warnings => warnings.OrderBy(pair => pair.Key).Select(pair => pair.Value).Distinct();

    public TaxFitCell[] Fit(MicroYear[] years, IProgress<double>? progress)
    {
        var perYear = TaxRates.All.Length * plan.Groups;
        var cells = new TaxFitCell[years.Length * perYear];
        Workers.For(
            years.Length, () => 0, (t, _) => Divide(SampleOf(years[t], t * perYear)).CopyTo(cells, t * perYear), cancellation);

        // Whichever thread meets it first, the fault reported is that of the first cell.
        var (faults, done) = (new string?[cells.Length], 0);
        Workers.For(cells.Length, () => 0, (i, _) =>
        {
            try
            {
                cells[i] = Fit(cells[i], i);
            }
            catch (InputException fault)
            {
                faults[i] = $"{Place(cells[i], i)}: {fault.Message}";
            }

            progress?.Report((double)Interlocked.Increment(ref done) / cells.Length);
        }, cancellation);
        return Array.Find(faults, fault => fault is not null) is { } first ? throw new InputException(first) : cells;
    }

    private string Place(TaxFitCell cell, int index) => $"{table.Name}, {plan.Describe(cell.Year, index % plan.Groups)}";

    private TaxSample SampleOf(MicroYear year, int firstCell)
    {
        if (baseline?.Cells[firstCell].Sample is not { } known || plan.Options.ReformSample != ReformSample.Baseline)
        {
            return TaxSample.Of(year);
        }

        if (year.HasUnitsOf(known.Source))
        {
            return known.Under(year);
        }

        warnings[-1] = $"{table.Name}: The rows differ from the baseline's in number, age or weight, so the reform has a sample "
            + "of its own. Rows that enter or leave it count as a change in the law.";
        return TaxSample.Of(year);
    }

    private TaxFitCell[] Divide(TaxSample sample)
    {
        var groups = new List<int>?[plan.Groups];
        var source = sample.Source.Rows;
        foreach (var row in sample.Rows)
        {
            if (plan.GroupOf(source[row].Age) is var group and >= 0)
            {
                (groups[group] ??= []).Add(row);
            }
        }

        var positions = Array.ConvertAll(groups, rows => rows?.ToArray() ?? []);
        return [.. TaxRates.All.SelectMany(rate => positions.Select((rows, group) => new TaxFitCell
        {
            Year = sample.Source.Year,
            Age = plan.AgeOf(group),
            Rate = rate,
            Form = plan.Form,
            Sample = sample,
            Positions = rows,
        }))];
    }

    private TaxFitCell Fit(TaxFitCell cell, int index)
    {
        var (points, known, isMarginal) = (cell.ReadPoints(), baseline?.Cells[index], cell.Rate != TaxRate.Average);
        var first = Array.Find(points, point => point.Weight > 0);

        // A reform has its baseline's thin cells, even where a few rows have crossed the limit.
        if (first.Weight == 0 || (known is null ? points.Length < FewestRows : known.Status == TaxFitStatus.Thin))
        {
            Check.That(
                plan.IsByAge,
                (points.Length < FewestRows
                    ? $"The sample has {points.Length} rows, and a fit needs {FewestRows}."
                    : "Every row of the sample has a weight of 0.") + cell.Sample.Losses);
            return cell with { Status = TaxFitStatus.Thin };
        }

        if (Array.TrueForAll(points, point => point.Weight == 0 || Math.Abs(point.Income - first.Income) <= 1e-9 * first.Income))
        {
            var fault = $"Every row has the same income, {first.Income.Show(10)}, so nothing shows how rates vary with it.";
            Check.That(plan.Form.IsFlat, $"{fault} Add rows with other incomes, or choose the form linear.");
            warnings[index] = $"{Place(cell, index)}: {fault}";
        }

        var line = known is { OwnCoefficients.IsEmpty: false }
            ? Refit(cell, points, known)
            : plan.Form.Fit(points, isMarginal, null, cancellation);
        var error = plan.Form.SquaredError(line, isMarginal, points);
        Check.That(
            line.All(double.IsFinite) && double.IsFinite(error),
            $"The form {plan.Form.Name} has no finite fit to {cell.Rate.OgCoreName()}. Check the rows, or try another form.");
        return cell with
        {
            Status = known?.Status ?? TaxFitStatus.Fitted,
            SquaredError = error,
            OwnCoefficients = line,
            Coefficients = line,
        };
    }

    private ImmutableArray<double> Refit(TaxFitCell cell, RatePoint[] points, TaxFitCell known)
    {
        // DEP's low rates are those of single rows, and can jump. A reform that keeps the baseline's rows keeps those too.
        var before = known.ReadPoints();
        var start = new BaselineFit(known.OwnCoefficients, cell.Sample.Rows == known.Sample.Rows ? before : points);
        return points.AsSpan().SequenceEqual(before)
            ? known.OwnCoefficients
            : plan.Form.Fit(points, cell.Rate != TaxRate.Average, start, cancellation);
    }
}
