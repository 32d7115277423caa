using System.Runtime.CompilerServices;
using OgGen.Text;

namespace OgGen.Macro;

/// <summary>Where a reform's fit starts.</summary>
/// <param name="Coefficients">The baseline's, for the same cell.</param>
/// <param name="Points">The rows from which to take the coefficients that the data set.</param>
internal sealed record BaselineFit(ImmutableArray<double> Coefficients, RatePoint[] Points);

/// <summary>A family of tax functions, and how to fit one of them.</summary>
internal abstract class TaxForm(string name, TaxCurve curve, params string[] coefficientNames)
{
    public static ImmutableArray<TaxForm> All { get; } =
        [new DepForm(), new DepTotalIncomeForm(), new GsForm(), new HsvForm(), new LinearForm()];

    /// <summary>The value of <c>tax_func_type</c>.</summary>
    public string Name => name;

    public IReadOnlyList<string> CoefficientNames => coefficientNames;

    /// <summary>Whether the rate is the same at every income.</summary>
    public bool IsFlat => curve == TaxCurve.Linear;

    public static TaxForm Named(string name)
    {
        string[] names = [.. All.Select(form => form.Name)];
        return All.FirstOrDefault(form => form.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? throw new InputException(
            name is "mono" or "mono2D"
                ? $"The form {name} needs fitted splines, which JSON cannot hold. Choose one of {string.Join(", ", names)}."
                : $"There is no form {name}. Choose one of {string.Join(", ", names)}.{NearestName.Suggest(name, names)}");
    }

    /// <summary>The best coefficients, or if a baseline's are given, the best in their valley.</summary>
    /// <exception cref="InputException">There are none. The message does not name the cell.</exception>
    public abstract ImmutableArray<double> Fit(
        RatePoint[] points, bool isMarginal, BaselineFit? baseline, CancellationToken cancellation);

    /// <summary>The function that gives at any incomes what this one gives at <paramref name="growth"/> times those.</summary>
    public abstract ImmutableArray<double> Restate(ImmutableArray<double> line, double growth);

    /// <summary>A function's value, as the model's households find it.</summary>
    public double Rate(ImmutableArray<double> line, bool isMarginal, double labor, double capital) =>
        TaxFunctions.Rate(curve, line, isMarginal, labor, capital);

    /// <summary>What the fit minimises.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SquaredError(ImmutableArray<double> line, bool isMarginal, RatePoint[] points)
    {
        var sum = 0.0;
        foreach (var point in points)
        {
            sum += point.Weight * Loss(Rate(line, isMarginal, point.Labor, point.Capital), point);
        }

        return sum;
    }

    protected virtual double Loss(double fitted, in RatePoint point) => (fitted - point.Rate) * (fitted - point.Rate);
}
