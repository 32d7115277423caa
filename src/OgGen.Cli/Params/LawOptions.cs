using System.CommandLine;
using OgGen.Tax;

namespace OgGen.Cli.Params;

/// <summary>The options that the <c>params</c> commands share: which law, and for which years.</summary>
internal sealed class LawOptions
{
    private readonly PolicyOptions policy = new();
    private readonly YearsOption years = new();
    private readonly Option<string> growth = new("--growth-factors")
    {
        Description = "A table of growth factors to index by. Policy then runs to its last year.",
        HelpName = "FILE",
    };

    /// <summary>Adds the options to a command. One that has a reform as its argument does without <c>--reform</c>.</summary>
    public LawOptions(Command command, bool hasReformOption = true, bool hasYears = true)
    {
        Option?[] options =
        [
            hasReformOption ? policy.Reform : null, policy.Baseline, policy.Assumptions, growth, hasYears ? years : null,
            policy.LegacyCpiOffset,
        ];
        foreach (var option in options.OfType<Option>())
        {
            command.Add(option);
        }
    }

    public PolicyChoice Read(ParseResult parsed, Terminal terminal) =>
        parsed.GetValue(growth) is { } path && GrowthFactors.Load(path) is var factors
            ? policy.Read(parsed, terminal, factors, factors.LastYear)
            : policy.Read(parsed, terminal);

    /// <summary>The years asked for, or else some by default, or else all that the policy has.</summary>
    public YearSpan Years(ParseResult parsed, Policy law, YearSpan? byDefault = null) =>
        (parsed.GetValue(years) ?? byDefault ?? new(law.FirstYear, law.LastYear)) is var span && span.First >= law.FirstYear
            && span.Last <= law.LastYear
            ? span
            : throw new InputException(
                $"--years is {span}, but policy runs from {law.FirstYear} to {law.LastYear}."
                + (span.Last > law.LastYear ? " To go further, give --growth-factors that do." : ""));
}
