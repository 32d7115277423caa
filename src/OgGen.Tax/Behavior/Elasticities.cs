using OgGen.Json;
using OgGen.Text;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>How strongly people respond to a reform. Each is zero unless given.</summary>
public sealed record Elasticities
{
    private static readonly Limit[] Limits =
    [
        new("esf", "The earnings shift", 0, 1, "from 0 to 1"),
        new("sub", "The substitution elasticity", 0, double.MaxValue, "0 or more"),
        new("inc", "The income elasticity", double.MinValue, 0, "0 or less"),
        new("cg", "The capital gains elasticity", double.MinValue, 0, "0 or less"),
    ];

    /// <summary>
    /// The share, from 0 to 1, of a change in the employer's payroll tax that is passed on to wages (<c>esf</c>).
    /// </summary>
    public double EarningsShift { get; init; }

    /// <summary>
    /// The elasticity of taxable income with respect to the net-of-tax rate on wages: zero or more (<c>sub</c>).
    /// </summary>
    public double Substitution { get; init; }

    /// <summary>The change in taxable income for each dollar of tax saved: zero or less (<c>inc</c>).</summary>
    public double Income { get; init; }

    /// <summary>
    /// The semi-elasticity of long-term gains with respect to their marginal rate: zero or less (<c>cg</c>). A value of
    /// -3.45 corresponds to an elasticity of about -0.79.
    /// </summary>
    public double CapitalGains { get; init; }

    /// <summary>
    /// A limit, such as 0.99, on the marginal rates that <see cref="Substitution"/> acts on. By default there is none.
    /// </summary>
    public double? MarginalRateCap { get; init; }

    /// <summary>Whether any elasticity is not zero.</summary>
    public bool HasResponse => EarningsShift != 0 || ChangesOrdinaryIncome || CapitalGains != 0;

    internal bool ChangesOrdinaryIncome => Substitution != 0 || Income != 0;

    /// <summary>Reads a file such as <c>{"esf": 0.85, "sub": 0.25, "inc": -0.1, "cg": -3.45}</c>.</summary>
    /// <param name="file">The file.</param>
    /// <param name="requireAll">Whether <c>sub</c>, <c>inc</c> and <c>cg</c> must be given, as <c>tc</c> demands.</param>
    /// <exception cref="InputException">
    /// The message has a line for each wrong key or, if there are none, each wrong value.
    /// </exception>
    public static Elasticities From(JsonItem file, bool requireAll = false)
    {
        var keys = Array.ConvertAll(Limits, limit => limit.Key);
        var valid = $"The keys are {string.Join(", ", keys.Select(key => $"\"{key}\""))}.";
        Refuse(file.Kind == JsonKind.Map
            ? []
            : [$"{file.Place}: The elasticities must be an object, such as {{\"sub\": 0.25}}. {valid}"]);
        Refuse(
        [
            .. file.Members.Where(member => !keys.Contains(member.Name))
                .Select(member => $"{member.Place}: This is not an elasticity.{NearestName.Suggest(member.Name, keys)} {valid}"),
            .. keys[1..].Where(key => requireAll && file[key] is null)
                .Select(key => $"{file.Place}: \"{key}\" is missing. {valid}"),
        ]);
        Refuse(file.Members.Where(member => member.Value.Kind != JsonKind.Number)
            .Select(member => $"{member.Value.Place}: \"{member.Name}\" is {member.Value}. It must be a number"
                + (member.Value.Kind == JsonKind.Text ? ", without quotes." : ".")));
        Refuse(Limits.Select(limit => limit.Fault(Value(limit.Key)) is { } fault ? $"{file[limit.Key]!.Place}: {fault}" : null));
        return new()
        {
            EarningsShift = Value("esf"),
            Substitution = Value("sub"),
            Income = Value("inc"),
            CapitalGains = Value("cg"),
        };

        double Value(string key) => file[key]?.Number ?? 0;
    }

    internal Elasticities Checked()
    {
        Refuse(
        [
            .. Limits.Zip([EarningsShift, Substitution, Income, CapitalGains], (limit, value) => limit.Fault(value)),
            MarginalRateCap is null or (> 0 and < 1)
                ? null
                : Invariant($"The cap on marginal rates is {MarginalRateCap}. It must be between 0 and 1."),
        ]);
        return this;
    }

    private static void Refuse(IEnumerable<string?> faults)
    {
        if (string.Join('\n', faults.OfType<string>()) is { Length: > 0 } message)
        {
            throw new InputException(message);
        }
    }

    private sealed record Limit(string Key, string Title, double Least, double Greatest, string Range)
    {
        public string? Fault(double value) =>
            value >= Least && value <= Greatest ? null : Invariant($"{Title} \"{Key}\" is {value}. It must be {Range}.");
    }
}
