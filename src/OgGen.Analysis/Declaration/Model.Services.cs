using System.Runtime.CompilerServices;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Analysis;

// What follows from the declaration.
public partial record Model
{
    private const int MostDefaultYears = 10;

    // A field would be copied by "with", and then belong to another model.
    private static readonly ConditionalWeakTable<Model, Derived> Known = [];

    /// <summary>The law as the schemas state it.</summary>
    public Legislation CurrentLaw => Cache.Law ??= Law(isReformed: false);

    /// <summary>The variables of every kind of record.</summary>
    public IEnumerable<Column> Variables => Rules.Records.SelectMany(kind => kind.Variables);

    /// <summary>The values of <see cref="Options"/> that it was given.</summary>
    internal IReadOnlyDictionary<string, JsonItem> Settings { get; private init; } = new Dictionary<string, JsonItem>();

    internal RecordSchema Schema => Rules.Records[0].Schema;

    internal GrowthTable? OwnGrowth => Cache.Growth ??= LoadGrowth();

    /// <summary>The outcomes' columns, and then that of revenue if there is one.</summary>
    internal Column[] Totalled => Cache.Totalled ??= DeclarationCheck.Totalled(this);

    internal string RevenueName => Revenue?.Name ?? "net_revenue";

    internal bool HasOnlyTaxes => Outcomes.All(outcome => outcome.Kind == OutcomeKind.Tax);

    internal YearRange DefaultYears => Years ?? (CurrentLaw.Years is { } law
        ? Math.Clamp(Data?.Year ?? law.First, law.First, law.Last) is var first && first + MostDefaultYears <= law.Last
            ? new(first, first + MostDefaultYears - 1)
            : new(first, law.Last)
        : new(Data?.Year ?? DateTime.UtcNow.Year));

    internal IEnumerable<RateInput> AllRateInputs => RateInputs.Count > 0
        ? RateInputs
        : (Entities?.Entities.Reverse().SelectMany(entity => entity.Schema.Columns) ?? Schema.Columns)
            .Where(column => column is { Kind: ColumnKind.Input, Type: ColumnType.Real } && column != Weight)
            .Select(column => new RateInput(column));

    /// <summary>An amount for the examples in help and messages.</summary>
    internal string ExampleInput => AllRateInputs.FirstOrDefault()?.Column.Name ?? "income";

    /// <summary>How the law is indexed past its growth factors, if the projection goes so far.</summary>
    internal string? LawNote =>
        Projection.LastYear is { } last && (Projection.Factors ?? OwnGrowth) is { } growth && last > growth.LastYear
            ? Continuation.Note(growth)
            : null;

    private Derived Cache => Known.GetValue(this, static _ => new());

    /// <summary>The variable with a name.</summary>
    /// <exception cref="InputException">There is none. The message suggests the nearest name.</exception>
    public Column Variable(string name) => FindVariable(name) ?? Entities?[name]
        ?? (NearestName.Find(name, Variables.Select(known => known.Name)) is { } near
            ? Rules.Records.First(kind => kind.Schema.Find(near) is not null).Schema
            : Schema)[name];

    /// <summary>The model with some of its <see cref="Options"/> set.</summary>
    /// <param name="settings">By option's name: true for a flag, the text of a word, and the content of a file.</param>
    /// <param name="warn">Is told what is suspect in them.</param>
    /// <exception cref="InputException">The model has no such option, or refuses its value.</exception>
    public Model With(IReadOnlyDictionary<string, JsonItem> settings, Action<string>? warn = null)
    {
        if (settings.Keys.FirstOrDefault(name => !Options.Any(option => option.Name == name)) is { } unknown)
        {
            throw new InputException(
                $"{Title} has no option {unknown}.{NearestName.Suggest(unknown, Options.Select(option => option.Name))}");
        }

        var all = new Dictionary<string, JsonItem>(Settings);
        foreach (var (name, value) in settings)
        {
            all[name] = value;
        }

        return settings.Count == 0 ? this : Configure(all, warn ?? (_ => { })) with { Settings = all };
    }

    /// <summary>Reads a file, or by default the model's own data, and checks the records.</summary>
    /// <param name="source">The file.</param>
    /// <param name="year">The year that a file's amounts are for; by default the first that is scored.</param>
    /// <exception cref="InputException">It cannot be read, or a record fails a check.</exception>
    public Microdata Load(string? source = null, int? year = null) => Load(new(source, year ?? DefaultYears.First)).Single();

    /// <summary>The same a batch at a time, so that a file may be larger than memory.</summary>
    public IEnumerable<Microdata> Load(DataRequest request)
    {
        request = request with { Source = request.Source == Data?.Name ? null : request.Source };
        return new DataLoader(this, request).Complete(ReadData(request));
    }

    internal Column? FindVariable(string name)
    {
        foreach (var kind in Rules.Records)
        {
            if (kind.Schema.Find(name) is { } column)
            {
                return column;
            }
        }

        return Entities?.Find(name);
    }

    /// <summary>How an input's marginal rate is measured; by default the usual input's.</summary>
    /// <exception cref="InputException">It has none.</exception>
    internal RateInput RateInput(Column? input) => AllRateInputs.FirstOrDefault(known => input is null || known.Column == input)
        ?? throw new InputException(
            $"There is no marginal rate on {input}. "
            + $"Choose one of {string.Join(", ", AllRateInputs.Select(known => known.Column))}.");

    internal CodeNames? CodesOf(Column column) => Codes.FirstOrDefault(codes => codes.Column == column);

    /// <summary>What a reform applies to: the baseline, indexed with any response of growth.</summary>
    internal Legislation Unreformed(Legislation baseline) =>
        GrowthResponds ? (Cache.ReformedLaw ??= Law(isReformed: true)).Adjust(baseline.Adjustments) : baseline;

    /// <summary>Some data as one side sees them: under the projection and the assumptions.</summary>
    internal Microdata Project(Microdata data, bool isReformed)
    {
        if (data.Growth is not { } growth)
        {
            return LawNote is { } note ? data with { Notes = [.. data.Notes, note] } : data;
        }

        data = Projection.Factors is { } given ? data with { Growth = growth with { Factors = given } } : data;
        data = Projection.LastYear > data.LastYear ? Continuation.Of(data, Projection) : data;
        var factors = Assume(data.Growth!.Factors, isReformed);
        return factors == data.Growth.Factors ? data : data with { Growth = data.Growth with { Factors = factors } };
    }

    private Legislation Law(bool isReformed)
    {
        var last = Math.Max(Projection.LastYear ?? 0, Projection.Factors?.LastYear ?? 0);
        var growth = (Projection.Factors ?? OwnGrowth)?.ContinuedTo(last) is { } factors ? Assume(factors, isReformed) : null;
        return new(Rules, [.. CreateLaw(new(growth, last > 0 ? last : null, IndexedBy))]);
    }

    private sealed class Derived
    {
        public Legislation? Law { get; set; }

        public Legislation? ReformedLaw { get; set; }

        public GrowthTable? Growth { get; set; }

        public Column[]? Totalled { get; set; }
    }
}
