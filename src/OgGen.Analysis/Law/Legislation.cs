using OgGen.Text;

namespace OgGen.Analysis;

/// <summary>A model's rules and all its parameters, for every year. It is immutable: a reform gives a new one.</summary>
public sealed partial class Legislation
{
    private readonly LawPart[] parts;

    // The parts that the last reform gave, each of which may have something to say of it.
    private readonly LawPart[] remarking;

    /// <summary>Puts rules together with a part for each struct of values that they take.</summary>
    public Legislation(ModelRules rules, params IReadOnlyList<LawPart> parts)
        : this(rules, [.. parts], [], [.. parts])
    {
    }

    private Legislation(ModelRules rules, LawPart[] parts, IReadOnlyList<Adjustment> adjustments, LawPart[] remarking) =>
        (Rules, this.parts, Adjustments, this.remarking) = (rules, parts, adjustments, remarking);

    /// <summary>The rules.</summary>
    public ModelRules Rules { get; }

    /// <summary>The parameters, a schema at a time.</summary>
    public IReadOnlyList<LawPart> Parts => parts;

    /// <summary>The files that made it from current law, in order.</summary>
    public IReadOnlyList<Adjustment> Adjustments { get; }

    /// <summary>The parameters that a reform may change.</summary>
    public IEnumerable<ParameterDefinition> Parameters => Reformable.SelectMany(part => part.Schema.Parameters);

    /// <summary>The years that have values, or null if no parameter varies by year.</summary>
    public YearRange? Years => Reformable.Select(part => part.Schema.Years()).OfType<YearRange>().ToArray() is [_, ..] all
        ? new(all.Max(years => years.First), all.Min(years => years.Last))
        : null;

    /// <summary>
    /// What is suspect in the reform that gave it, and every value that is outside a range of level <c>warn</c>.
    /// </summary>
    public IReadOnlyList<ParameterFault> Warnings =>
        [.. remarking.Where(part => part.IsReformable).SelectMany(part => part.Warnings).DistinctBy(Unplaced)];

    /// <summary>Where that reform acts otherwise than its author may expect. Each is one line.</summary>
    public IReadOnlyList<string> Notices => [.. remarking.SelectMany(part => part.Notices).Distinct()];

    private IEnumerable<LawPart> Reformable => parts.Where(part => part.IsReformable);

    /// <summary>A copy with a reform applied: each of its files in turn, and each checked in full.</summary>
    /// <exception cref="ParameterException">The reform is refused.</exception>
    public Legislation Adjust(params IReadOnlyList<Adjustment> reform)
    {
        if (reform.Count == 0)
        {
            return this;
        }

        var (next, made) = ((LawPart[])parts.Clone(), new List<LawPart>());
        foreach (var file in reform)
        {
            var shares = Share(file);
            for (var i = 0; i < next.Length; i++)
            {
                if (shares[i] is { } share)
                {
                    made.Add(next[i] = next[i].Adjust(share));
                }
            }
        }

        return new(Rules, next, [.. Adjustments, .. reform], [.. made]);
    }

    /// <summary>The same parameters under other rules, as when a reform replaces a rule.</summary>
    public Legislation With(ModelRules rules) => new(rules, parts, Adjustments, remarking);

    /// <summary>One year's values.</summary>
    /// <exception cref="InputException">The law does not cover the year.</exception>
    public YearLaw For(int year)
    {
        var values = new object[parts.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = parts[i].Read(year);
        }

        return new(year, parts, values);
    }

    /// <summary>The parameter that a user means, in any letter case or by its C# name.</summary>
    /// <exception cref="InputException">There is none. The message suggests the nearest name.</exception>
    public ParameterDefinition Parameter(string name) => Find(name)
        ?? Parameters.FirstOrDefault(
            known => name.Equals(known.Name, StringComparison.OrdinalIgnoreCase) || known["member"]?.Text == name)
        ?? throw new InputException(
            $"There is no parameter named {Quoting.Quote(name)}.{NearestName.Suggest(name, Parameters.Select(one => one.Name))}");

    /// <summary>A parameter's value in a year: a scalar, or lists in the order of its other labels' choices.</summary>
    public ParameterValue ValueOf(ParameterDefinition parameter, int year) => ValuesOf(parameter, new(year))[0];

    /// <summary>The same for each of some years.</summary>
    public IReadOnlyList<ParameterValue> ValuesOf(ParameterDefinition parameter, YearRange years) =>
        ParameterValues.ByYear(PartOf(parameter).Parameters, parameter, years);

    /// <summary>What a parameter grows with, such as "prices"; null if it is not indexed.</summary>
    public string? IndexOf(ParameterDefinition parameter) =>
        PartOf(parameter) is var part && part.Parameters.IsIndexed(parameter.Name) ? part.IndexOf(parameter) : null;

    /// <summary>Every value that differs from a baseline's, for each run of years in which both stay the same.</summary>
    public IEnumerable<LawChange> ChangesFrom(Legislation baseline, YearRange years) =>
        from parameter in Parameters
        where PartOf(parameter) != baseline.PartOf(parameter)
        let before = baseline.ValuesOf(parameter, years)
        let after = ValuesOf(parameter, years)
        let yearly = years.Runs(position => (Before: before[position], After: after[position]))
            .Where(run => run.Value.Before != run.Value.After)
            .Select(run => new LawChange(parameter, run.Years, run.Value.Before, run.Value.After))
        from change in yearly.Concat(DatedChanges(baseline, parameter, years)).OrderBy(change => change.Years.First)
        select change;

    // A later reform finds the same fault again, but no longer knows its place.
    internal static string Unplaced(ParameterFault fault) => (fault with { Place = default }).ToString();

    /// <summary>The parameter with exactly this name, even among the assumptions.</summary>
    internal ParameterDefinition? FindAny(string name) => parts.Select(part => part.Schema.Find(name)).FirstOrDefault(Exists);

    /// <summary>The schedule in a name such as <c>bands.higher.rate</c>, or null.</summary>
    internal ParameterDefinition? ScheduleOf(string name) => Find(name) is not null
        ? null
        : Parameters.FirstOrDefault(known => known.IsSchedule && name.StartsWith(known.Name + ".", StringComparison.Ordinal));

    internal LawPart PartOf(ParameterDefinition parameter) =>
        Array.Find(parts, part => part.Schema.Find(parameter.Name) == parameter)
        ?? throw new ArgumentException($"{parameter} belongs to another model.", nameof(parameter));

    private static bool Exists(ParameterDefinition? parameter) => parameter is not null;

    private ParameterDefinition? Find(string name) => Reformable.Select(part => part.Schema.Find(name)).FirstOrDefault(Exists);
}

/// <summary>A parameter's values on both sides in some years.</summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Years">The years.</param>
/// <param name="Baseline">Its value in the baseline.</param>
/// <param name="Reform">Its value under the reform.</param>
public sealed record LawChange(ParameterDefinition Parameter, YearRange Years, ParameterValue Baseline, ParameterValue Reform)
{
    /// <summary>The day on which it takes effect, if that is within its year.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>Its years, or its date.</summary>
    public string When => Date is { } date ? FormattableString.Invariant($"from {date:yyyy-MM-dd}") : Years.ToString();
}
