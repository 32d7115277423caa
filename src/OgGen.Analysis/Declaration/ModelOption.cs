namespace OgGen.Analysis;

/// <summary>What an option of a model's own bears on, and so which commands take it.</summary>
public enum OptionScope
{
    /// <summary>The parameters: every command that reads a reform.</summary>
    Law,

    /// <summary>The results: every command that calculates.</summary>
    Calculation,

    /// <summary>How records respond: the commands that compare a reform with its baseline.</summary>
    Response,

    /// <summary>Marginal rates.</summary>
    Rates,

    /// <summary>How data are read. It is not sent to workers, which have their own.</summary>
    Data,
}

/// <summary>What an option of a model's own takes.</summary>
public enum OptionKind
{
    /// <summary>Nothing.</summary>
    Flag,

    /// <summary>A word.</summary>
    Word,

    /// <summary>A JSON file.</summary>
    File,
}

/// <summary>An option that a model adds to its commands.</summary>
/// <param name="Name">Its name, such as <c>--exact</c>.</param>
/// <param name="Kind">What it takes.</param>
/// <param name="Scope">What it bears on.</param>
/// <param name="Help">What the help says of it.</param>
public sealed record ModelOption(string Name, OptionKind Kind, OptionScope Scope, string Help)
{
    /// <summary>The words that it takes, if not any.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];
}
