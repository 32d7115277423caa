using System.Text.Json;

namespace OgGen.Macro;

/// <summary>Where a cell's function comes from.</summary>
public enum TaxFitStatus
{
    /// <summary>Its own rows.</summary>
    Fitted,

    /// <summary>The ages around it, because it has fewer than 240 rows or no weight.</summary>
    Thin,

    /// <summary>The ages around it, because its own fit is far worse than other cells'.</summary>
    Outlier,
}

/// <summary>One rate's function for one year and one period of life, or for all ages.</summary>
public sealed record TaxFitCell
{
    internal TaxFitCell()
    {
    }

    /// <summary>The year.</summary>
    public int Year { get; internal init; }

    /// <summary>The period's youngest age, or null if all ages are pooled.</summary>
    public int? Age { get; internal init; }

    /// <summary>The rate.</summary>
    public TaxRate Rate { get; internal init; }

    /// <summary>How many rows of the sample it has.</summary>
    public int Rows => Positions.Length;

    /// <summary>Whether the function is its own, or is filled in from other ages.</summary>
    public TaxFitStatus Status { get; internal init; }

    /// <summary>The weighted squared error of its own fit, or null if it is thin.</summary>
    public double? SquaredError { get; internal init; }

    /// <summary>The coefficients of its own fit, in the year's own currency. A thin cell has none.</summary>
    public ImmutableArray<double> OwnCoefficients { get; internal init; } = [];

    /// <summary>The coefficients that count, in the year's own currency: its own, or those filled in.</summary>
    public ImmutableArray<double> Coefficients { get; internal init; } = [];

    internal TaxForm Form { get; init; } = null!;

    internal TaxSample Sample { get; init; } = null!;

    internal int[] Positions { get; init; } = [];

    /// <summary>The function's value at some incomes in the year's own currency.</summary>
    public double RateAt(double labor, double capital) => Form.Rate(Coefficients, Rate != TaxRate.Average, labor, capital);

    /// <summary>A copy of its rows, in the table's order.</summary>
    public RatePoint[] ReadPoints() => Sample.Read(Positions, Rate);

    internal void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.Write("year", Year);
        json.Write("age", Age);
        json.WriteString("form", Form.Name);
        json.WriteString("rate", Rate.OgCoreName());
        json.Write("rows", Rows);
        json.Write("sse", SquaredError);
        json.WriteBoolean("filled", Status != TaxFitStatus.Fitted);
        json.WriteString("status", JsonNamingPolicy.SnakeCaseLower.ConvertName(Status.ToString()));
        json.WriteList<double>("coefficients", OwnCoefficients.IsEmpty ? null : OwnCoefficients, value => json.WriteValue(value));
        json.WriteEndObject();
    }
}
