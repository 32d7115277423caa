using OgGen.Data;
using OgGen.Json;

namespace OgGen.Analysis;

// What a model overrides if it needs more than can be declared.
public partial record Model
{
    /// <summary>Options that the model adds to its commands. <see cref="Configure"/> is given their values.</summary>
    public IReadOnlyList<ModelOption> Options { get; init; } = [];

    /// <summary>An input that is set to the year that is calculated.</summary>
    public Column? YearColumn { get; init; }

    /// <summary>Inputs that have one value for all records, whatever the data say.</summary>
    public IReadOnlyDictionary<Column, double>? Constants { get; init; }

    /// <summary>Whether records change their inputs under a reform: see <see cref="Respond"/>.</summary>
    protected internal virtual bool Responds => false;

    /// <summary>The model with its <see cref="Options"/> set.</summary>
    /// <param name="settings">By option's name: true for a flag, the text of a word, and the content of a file.</param>
    /// <param name="warn">Is told what is suspect in them.</param>
    protected virtual Model Configure(IReadOnlyDictionary<string, JsonItem> settings, Action<string> warn) => this;

    /// <summary>Whether <see cref="LoadGrowth"/> gives factors, which the commands then let a user replace.</summary>
    protected internal virtual bool HasGrowth => GrowthFactors is not null;

    /// <summary>The model's own growth factors, if it has any.</summary>
    protected virtual GrowthTable? LoadGrowth() => GrowthFactors is { } file ? GrowthTable.Load(ShippedFile.PathOf(file)) : null;

    /// <summary>
    /// Growth under the model's assumptions, on one side of a comparison. Give the same table if it is unchanged.
    /// </summary>
    protected virtual GrowthTable Assume(GrowthTable growth, bool isReformed) => growth;

    /// <summary>Whether <see cref="Assume"/> tells the sides apart.</summary>
    protected internal virtual bool GrowthResponds => false;

    /// <summary>Current law, with a part for each struct of values that the rules take.</summary>
    protected virtual IEnumerable<LawPart> CreateLaw(LawSetup setup) => Rules.Parameters.Select(create => create(setup));

    /// <summary>Reads the first kind of record. Data that cannot be read in batches come as one.</summary>
    protected virtual IEnumerable<Microdata> ReadData(DataRequest request) => new DataLoader(this, request).Read();

    /// <summary>The reform's side after records have responded to it, for one year.</summary>
    protected internal virtual Calculation Respond(Calculation baseline, Calculation reform) => reform;

    /// <summary>Changes the inputs as they are shown beside the results, such as benefits that the law repeals.</summary>
    protected internal virtual void ShowInputs(ModelRecords inputs, Calculation calculation)
    {
    }

    /// <summary>What moves with an input when its marginal rate is measured, and what the rate is a share of.</summary>
    protected internal virtual RateInput PlanRates(RateInput input, Calculation calculation) => input;

    /// <summary>Adds the inputs that follow from those of a typed household, such as totals.</summary>
    protected internal virtual void CompleteHousehold(IDictionary<Column, double> inputs)
    {
    }

    /// <summary>
    /// Does for a typed household what <see cref="ReadData"/> does for a file, such as checks of the model's own.
    /// </summary>
    protected internal virtual Microdata Accept(Microdata household) => household;

    /// <summary>What a report says of the method, besides what holds for every model.</summary>
    protected internal virtual IEnumerable<string> DescribeMethod(Calculation reform) => [];

    /// <summary>Starts to compile the rules on another thread, while a command reads its files.</summary>
    protected internal virtual void WarmUp(bool totalsOnly)
    {
    }

    /// <summary>
    /// Starts to load the model's own data on another thread, for a model that keeps them once they are loaded.
    /// </summary>
    protected internal virtual void WarmUpData()
    {
    }
}

/// <summary>Which data to read, and how.</summary>
/// <param name="Source">A file, or the name of the model's default data; null for the default data.</param>
/// <param name="Year">The year that a file's amounts are for.</param>
public sealed record DataRequest(string? Source, int Year)
{
    /// <summary>Whether a file is aged from <see cref="Year"/>. By default it is taken as it stands in every year.</summary>
    public bool IsAged { get; init; }

    /// <summary>The most records in a batch; by default all.</summary>
    public int BatchSize { get; init; } = int.MaxValue;

    /// <summary>How to read a file.</summary>
    public ReadOptions? Reading { get; init; }
}
