namespace OgGen.Analysis;

/// <summary>A baseline and a reform, for the same records in the same year.</summary>
/// <param name="Baseline">The side without the reform.</param>
/// <param name="Reform">The side with it, after any response.</param>
public sealed record SideBySide(Calculation Baseline, Calculation Reform)
{
    /// <summary>The year of both sides.</summary>
    public int Year => Baseline.Year;

    /// <summary>The tables of some records, divided in some way.</summary>
    public Tabulation Tabulate(TableRequest? request = null) => new(Baseline.Model, Baseline, Reform, request);
}
