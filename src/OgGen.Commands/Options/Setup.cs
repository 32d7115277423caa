using OgGen.Text;

namespace OgGen.Commands.Options;

/// <summary>
/// The model and the laws of one run. Each warning and notice is printed once, however many reforms call for it.
/// </summary>
internal sealed class Setup
{
    private readonly Terminal terminal;
    private readonly DataChoice? data;
    private readonly HashSet<string> printed = [];

    public Setup(Model model, Terminal terminal, string? baseline, string? reform, DataChoice? data)
    {
        (Model, this.terminal, this.data) = (model, terminal, data);
        Baseline = Shown(model.CurrentLaw.Adjust(Load(baseline)));
        Unreformed = Shown(model.Unreformed(Baseline));
        Reform = Load(reform);
        Reformed = Shown(Unreformed.Adjust(Reform));
    }

    /// <summary>The model, with its options set.</summary>
    public Model Model { get; }

    /// <summary>Current law with any <c>--baseline</c>.</summary>
    public Legislation Baseline { get; private set; }

    /// <summary>What a reform applies to: the baseline, indexed with any response of growth.</summary>
    public Legislation Unreformed { get; private set; }

    /// <summary>What <c>--reform</c> names.</summary>
    public IReadOnlyList<Adjustment> Reform { get; }

    /// <summary><see cref="Unreformed"/> with any <c>--reform</c>.</summary>
    public Legislation Reformed { get; private set; }

    public DataChoice Data => data ?? throw new InvalidOperationException("The command takes no data.");

    /// <summary>Reads a reform that an argument names; null gives none.</summary>
    public IReadOnlyList<Adjustment> Load(string? location) =>
        location is null ? [] : ReformFiles.Load(location, new LoadOptions { CancellationToken = terminal.Cancellation });

    /// <summary>Prints what the reform that gave a law calls for.</summary>
    public Legislation Shown(Legislation law)
    {
        if (law.Adjustments.Count > 0)
        {
            terminal.Warn(
                law.Warnings.Where(warning => printed.Add(Legislation.Unplaced(warning))).Select(warning => warning.ToString()));
            foreach (var notice in law.Notices.Where(printed.Add))
            {
                terminal.Error.WriteLine(notice);
            }
        }

        return law;
    }

    /// <summary>
    /// Moves the laws to a day. Without one they stay at the year's start, with a note if they change later in it.
    /// </summary>
    public void TakeLawOn(DateOnly? day, int year)
    {
        if (day is { } date)
        {
            (Baseline, Unreformed, Reformed) = (Baseline.On(date), Unreformed.On(date), Reformed.On(date));
        }
        else if (Baseline.DatesOfChange(year).Union(Reformed.DatesOfChange(year)).Order().ToArray() is [var first, ..])
        {
            terminal.Error.WriteLine(FormattableString.Invariant(
                $"Note: This is the law at the start of {year}. It changes on {first:O}: add --on {first:O} for that."));
        }
    }

    public Study Study(Microdata records) =>
        new(Model, records)
        {
            Baseline = Baseline,
            Unreformed = Unreformed,
            Run = new() { CancellationToken = terminal.Cancellation },
        };

    /// <summary>
    /// A study of all the records that <c>--data</c> names. A file that is not aged is taken to be for the year.
    /// </summary>
    public Study Study(int year) => Study(Data.Load(year));

    /// <summary>Says once how the law and the data were carried past their own years, if they were.</summary>
    public void NoteProjection(Microdata records)
    {
        foreach (var note in Model.Project(records, isReformed: false).Notes.Except(records.Notes).Where(printed.Add))
        {
            terminal.Error.WriteLine($"Note: {note}");
        }
    }
}
