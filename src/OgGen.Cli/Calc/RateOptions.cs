using System.CommandLine;
using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Cli.Calc;

/// <summary><c>--mtr</c> and <c>--full-compensation</c>, and the columns that they add.</summary>
internal sealed class RateOptions
{
    private readonly Option<string> variable = new("--mtr")
    {
        Description = "Add exact marginal rates on a variable such as e00200p: mtr_itax, mtr_ptax and mtr_combined. "
            + "Rates do not see jumps, so mtr_jump is 1 where the tax jumps within the next cent.",
        HelpName = "VARIABLE",
    };

    private readonly Option<bool> fullCompensation = new("--full-compensation")
    {
        Description = "Count the employer's payroll tax as pay in the rates on wages.",
    };

    public RateOptions(Command command)
    {
        command.Options.Add(variable);
        command.Options.Add(fullCompensation);
    }

    public static TableColumn[] Columns(Calculator calculator, MarginalRateOptions options)
    {
        var rates = calculator.ExactMarginalRates(options);
        return
        [
            new("mtr_itax", rates.Income),
            new("mtr_ptax", rates.Payroll),
            new("mtr_combined", rates.Combined),
            new("mtr_jump", Array.ConvertAll(calculator.FindJumps(options), jumps => jumps ? 1 : 0)),
        ];
    }

    /// <summary>The rates asked for, or null.</summary>
    public MarginalRateOptions? Read(ParseResult parsed)
    {
        if (parsed.GetValue(variable) is not { } name)
        {
            return parsed.GetValue(fullCompensation)
                ? throw new InputException("--full-compensation changes only marginal rates. Add --mtr e00200p, or drop it.")
                : null;
        }

        var known = MarginalRateOptions.Variables;
        return new()
        {
            Variable = known.FirstOrDefault(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(
                    $"--mtr: There is no marginal rate on \"{name}\". Choose one of {string.Join(", ", known)}."),
            FullCompensation = parsed.GetValue(fullCompensation),
        };
    }
}
