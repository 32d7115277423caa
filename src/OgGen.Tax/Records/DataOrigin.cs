namespace OgGen.Tax;

/// <summary>Which data set some units are.</summary>
public enum DataKind
{
    /// <summary>A user's own.</summary>
    Own,

    /// <summary>The Current Population Survey file that ships with OgGen.</summary>
    Cps,

    /// <summary>The IRS Public Use File.</summary>
    Puf,

    /// <summary>The Policy Simulation Library's tax microdata.</summary>
    Tmd,
}

/// <summary>Where units came from, for messages and for the claiming draws.</summary>
/// <param name="Name">What messages call the data.</param>
internal sealed record DataOrigin(string Name)
{
    public DataKind Kind { get; init; }

    /// <summary>How many units of the same file come before these.</summary>
    public long UnitsBefore { get; init; }

    /// <summary>Names a unit by its line in the file, if there is one.</summary>
    public Func<int, string>? PlaceInFile { get; init; }

    public IReadOnlyList<string> IgnoredColumns { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public string Place(Records units, int unit) =>
        PlaceInFile?.Invoke(unit) ?? FormattableString.Invariant($"Unit {unit + 1} of {Name} (RECID {units[unit].Id})");
}
