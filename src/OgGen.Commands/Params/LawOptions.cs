using System.CommandLine;

namespace OgGen.Commands.Params;

/// <summary>The options that the <c>params</c> commands share: which law, and for which years.</summary>
internal sealed class LawOptions
{
    private readonly StudyOptions study;
    private readonly YearsOption years = new();

    /// <summary>Adds the options to a command. One that has a reform as its argument does without <c>--reform</c>.</summary>
    public LawOptions(Command command, Model model, bool hasReformOption = true, bool hasYears = true)
    {
        study = new(command, model, Takes.Law | Takes.Baseline | (hasReformOption ? Takes.Reform : Takes.None));
        if (hasYears)
        {
            command.Options.Add(years);
        }
    }

    /// <summary>The law, and the years asked for or else all that it has.</summary>
    public (Setup Setup, YearRange Years) Read(ParseResult parsed, Terminal terminal)
    {
        var setup = study.Read(parsed, terminal, parsed.GetValue(years)?.Last);
        if (setup.Model.LawNote is { } note)
        {
            terminal.Error.WriteLine($"Note: {note}");
        }

        var (law, asked) = (setup.Baseline.Years, parsed.GetValue(years));
        return asked?.First < law?.First
            ? throw new InputException($"--years is {asked}, but the law starts in {law.First}.")
            : (setup, asked ?? law ?? setup.Model.DefaultYears);
    }
}
