namespace OgGen;

/// <summary>Where a variable's values come from.</summary>
public enum ColumnKind
{
    /// <summary>The data.</summary>
    Input,

    /// <summary>A calc function.</summary>
    Result,

    /// <summary>The host program, when it loads the data. Files cannot supply it, and it is reported among the results.</summary>
    Fixed,

    /// <summary>A calc function, for other calc functions to read.</summary>
    Intermediate,
}

/// <summary>What a variable's values are.</summary>
public enum ColumnType
{
    /// <summary>A <see cref="double"/>.</summary>
    Real,

    /// <summary>An <see cref="int"/>, or an enum.</summary>
    Whole,

    /// <summary>A <see cref="bool"/>, which is 0 or 1 wherever it is moved as a number.</summary>
    Flag,
}

/// <summary>One variable of a <see cref="RecordSchema"/>.</summary>
/// <param name="index">Its position in the schema.</param>
/// <param name="name">Its name in files.</param>
/// <param name="member">Its name in C#.</param>
/// <param name="type">What its values are.</param>
/// <param name="kind">Where its values come from.</param>
public sealed class Column(int index, string name, string member, ColumnType type, ColumnKind kind)
{
    /// <summary>Its position in the schema.</summary>
    public int Index { get; } = index;

    /// <summary>Its name in files and on the command line.</summary>
    public string Name { get; } = name;

    /// <summary>Its name in C#.</summary>
    public string Member { get; } = member;

    /// <summary>What its values are.</summary>
    public ColumnType Type { get; } = type;

    /// <summary>Where its values come from.</summary>
    public ColumnKind Kind { get; } = kind;

    /// <summary>What it is, in a few words.</summary>
    public string Title { get; init; } = "";

    /// <summary>More about it, or nothing.</summary>
    public string Description { get; init; } = "";

    /// <summary>The data sets that have it, or nothing.</summary>
    public string Availability { get; init; } = "";

    /// <summary>Whether a data file must supply it.</summary>
    public bool IsRequired { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
