namespace OgGen.Web;

/// <summary>A site on which to build reforms of a model and see what they do. Its pages follow from the declaration.</summary>
/// <param name="Study">The model, the data and the baseline.</param>
public sealed record Site(Study Study)
{
    /// <summary>The port that is tried first unless one is given, so that bookmarks outlast the server.</summary>
    public const int UsualPort = 8326;

    /// <summary>The years that are scored until the user chooses others; by default the model's.</summary>
    public YearRange Years { get => field ?? Study.Model.DefaultYears; init; }

    /// <summary>What the page calls the study's baseline.</summary>
    public string BaselineName { get; init; } = "Current law";

    /// <summary>Longer work that the user can start on a reform.</summary>
    public IReadOnlyList<SiteJob> Jobs { get; init; } = [];

    /// <summary>Is told of a defect that a request ran into. The server carries on.</summary>
    public Action<Exception>? OnDefect { get; init; }

    /// <summary>Starts to serve it on the loopback address.</summary>
    /// <param name="port">0 takes any free one. By default, the first that is free from <see cref="UsualPort"/>.</param>
    /// <exception cref="InputException">The port cannot be used, or the law and the data do not cover the years.</exception>
    public Task<SiteServer> ListenAsync(int? port = null) => SiteServer.StartAsync(this, port);
}

/// <summary>Work that is too long to follow a slider. It has a tab of its own, with progress and a way to cancel.</summary>
/// <param name="Name">The last part of its route, such as <c>dynamic</c>.</param>
/// <param name="Title">What its tab says.</param>
/// <param name="Description">What it finds, and about how long that takes.</param>
/// <param name="Run">Does it. To refuse, it throws an <see cref="InputException"/>.</param>
public sealed record SiteJob(string Name, string Title, string Description, Func<SiteJobRequest, SiteJobResult> Run);

/// <summary>What a job is to work on.</summary>
/// <param name="Study">The model, the data and the baseline that the user chose.</param>
/// <param name="Reformed">The law with the user's reform.</param>
/// <param name="Years">The years.</param>
/// <param name="Report">Takes what the job is doing, and the fraction of the whole that is done, from any thread.</param>
/// <param name="Cancellation">Is cancelled when the user cancels or leaves.</param>
public sealed record SiteJobRequest(
    Study Study, Legislation Reformed, YearRange Years, Action<string, double> Report, CancellationToken Cancellation);

/// <summary>What a job found.</summary>
/// <param name="Summary">A sentence.</param>
/// <param name="Tables">Tables, each perhaps with the name of a column to chart over the rows whose first cell is a year.</param>
public sealed record SiteJobResult(string Summary, IReadOnlyList<(Table Table, string? Chart)> Tables)
{
    /// <summary>Reasons to doubt it, which are shown first.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>What the figures should be read with, a line each.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>A web page to download.</summary>
    public string? Report { get; init; }
}
