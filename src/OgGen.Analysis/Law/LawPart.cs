using OgGen.Json;

namespace OgGen.Analysis;

/// <summary>How current law is to be made.</summary>
/// <param name="Growth">The growth factors, if the model has any.</param>
/// <param name="LastYear">The year that it must reach, if not its schema's own last.</param>
/// <param name="IndexedBy">The factor by which indexed parameters grow.</param>
public sealed record LawSetup(GrowthTable? Growth, int? LastYear, string? IndexedBy)
{
    /// <summary>A schema's own values.</summary>
    /// <param name="schema">The schema.</param>
    /// <param name="read">Gives one year's values of a set.</param>
    public LawPart Create<TValues>(ParameterSchema schema, Func<ParameterSet, int, TValues> read)
        where TValues : struct, IParameterValues
    {
        var reaching = LastYear is { } last && last > schema.Years()?.Last ? schema.EndingAt(last) : schema;
        var rates = Growth is { } growth && IndexedBy is { } factor ? new GrowthRates(growth, factor) : null;
        return new LawPart<TValues>(ParameterSet.Create(reaching, rates), read);
    }
}

/// <summary>
/// The parameters of one schema, for all years. A model whose reforms have a dialect of their own derives from it.
/// </summary>
public abstract class LawPart
{
    /// <summary>Derive from <see cref="LawPart{TValues}"/> instead.</summary>
    protected LawPart(ParameterSet parameters) => Parameters = parameters;

    /// <summary>The values.</summary>
    public ParameterSet Parameters { get; }

    /// <summary>Whether reforms may change it. Assumptions are not law.</summary>
    public bool IsReformable { get; init; } = true;

    /// <summary>A member, such as <c>policy</c>, under which a reform file may hold its keys.</summary>
    public virtual string? Wrapper => null;

    /// <summary>What is suspect in the adjustment that gave it.</summary>
    public virtual IReadOnlyList<ParameterFault> Warnings => Parameters.Warnings;

    /// <summary>Where that adjustment acts otherwise than its author may expect. Each is one line.</summary>
    public virtual IReadOnlyList<string> Notices => [];

    internal ParameterSchema Schema => Parameters.Schema;

    /// <summary>The name of the struct of values.</summary>
    internal abstract string ValuesName { get; }

    /// <summary>A copy with a reform file applied.</summary>
    /// <exception cref="ParameterException">It is refused.</exception>
    public abstract LawPart Adjust(Adjustment file);

    /// <summary>A reform file that also gives a parameter a value from a year.</summary>
    public virtual Adjustment Edit(Adjustment file, ParameterDefinition parameter, int year, ParameterValue value) =>
        ReformEdits.WithValue(file, Schema, parameter, year, value);

    /// <summary>What a parameter grows with if it is indexed, such as "prices".</summary>
    public virtual string IndexOf(ParameterDefinition parameter) =>
        Parameters.IndexOf(parameter.Name) ?? (Parameters.Rates as GrowthRates)?.Factor ?? "nothing";

    /// <summary>The object in a reform file whose keys are parameters.</summary>
    internal JsonItem ChangesIn(Adjustment file) => (Wrapper is null ? null : file.Json[Wrapper]) ?? file.Json;

    internal abstract object Read(int year);

    internal abstract LawPart On(DateOnly date);

    internal abstract IReadOnlyList<ParameterElement> ElementsOf(object values);

    internal abstract double Get(object values, ParameterElement element);

    internal abstract object Set(object values, ParameterElement element, double value);

    internal abstract IReadOnlyList<Sensitivity> Measure(
        ModelRules rules, YearLaw law, ModelRecords records, SensitivityOptions options);
}

/// <summary>The parameters of one schema, with the struct in which rules take one year's values.</summary>
/// <typeparam name="TValues">That struct.</typeparam>
/// <param name="parameters">The values.</param>
/// <param name="read">Gives one year's values of a set.</param>
public class LawPart<TValues>(ParameterSet parameters, Func<ParameterSet, int, TValues> read) : LawPart(parameters)
    where TValues : struct, IParameterValues
{
    internal override string ValuesName => typeof(TValues).Name;

    /// <inheritdoc/>
    public override LawPart Adjust(Adjustment file) =>
        new LawPart<TValues>(Parameters.BeginTransaction(new() { AllowWarnings = true }).Adjust(file).Commit(), read);

    internal override object Read(int year) => read(Parameters, year);

    internal override LawPart On(DateOnly date) =>
        new LawPart<TValues>(Parameters.On(date), read) { IsReformable = IsReformable };

    internal override IReadOnlyList<ParameterElement> ElementsOf(object values) => ParameterElement.In((TValues)values);

    internal override double Get(object values, ParameterElement element) => ((TValues)values)[element];

    internal override object Set(object values, ParameterElement element, double value)
    {
        var changed = (TValues)values;
        changed[element] = value;
        return changed;
    }

    internal override IReadOnlyList<Sensitivity> Measure(
        ModelRules rules, YearLaw law, ModelRecords records, SensitivityOptions options) => Sensitivity.Measure(
        records.First,
        law.Values<TValues>(),
        values => (rules.BindTotals ?? rules.Bind)(law.With(values), records),
        (values, direction) => rules.Derivative(law.With(values), YearLaw.Direction(law.Year, direction), records),
        options);
}

/// <summary>Indexes parameters by a column of growth factors. After its last year a factor stays as it was.</summary>
internal sealed class GrowthRates(GrowthTable growth, string factor) : IndexRates
{
    public string Factor => factor;

    public override double Rate(ParameterDefinition parameter, ParameterValue period) =>
        growth[factor, Math.Min((int)period.ToInt64() + 1, growth.LastYear)] - 1;
}
