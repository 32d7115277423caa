using System.CommandLine;
using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Cli.Calc;

/// <summary><c>oggen calc</c>: a row of results for each filing unit.</summary>
internal sealed class CalcCommand : Command
{
    // With all 209 variables a batch takes about 50 MB.
    private const int BatchSize = 1 << 15;

    private readonly Argument<string> input = new("INPUT") { Description = TaxDataOptions.InputHelp };
    private readonly Option<int> year = new("--year") { Description = "The tax year.", HelpName = "YEAR", Required = true };
    private readonly VariablesOption variables = new();

    private readonly OutputOption output = new()
    {
        Description =
            "Write to this file, as CSV or, by its ending, .csv.gz or .parquet. By default, CSV goes to standard output.",
    };

    private readonly PolicyOptions policyOptions = new();
    private readonly RateOptions rateOptions;
    private readonly TaxDataOptions dataOptions;
    private readonly Terminal terminal;

    public CalcCommand(Terminal terminal)
        : base("calc", "Calculate the taxes of each filing unit.")
    {
        this.terminal = terminal;
        Arguments.Add(input);
        Option[] options =
            [year, policyOptions.Reform, variables, output, policyOptions.Assumptions, policyOptions.LegacyCpiOffset];
        Array.ForEach(options, Options.Add);
        rateOptions = new RateOptions(this);
        dataOptions = new TaxDataOptions(this);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        WarmUp.ForCalculator();
        var (columns, taxYear, path) = (variables.Read(parsed), parsed.GetValue(year), parsed.GetValue(output));
        var source = parsed.GetRequiredValue(input);
        var rates = rateOptions.Read(parsed);
        var policies = policyOptions.Read(parsed, terminal);
        var options = new CalculatorOptions
        {
            Exact = dataOptions.IsExact(parsed),
            Consumption = policies.Assumptions.Consumption,
            Run = new() { CancellationToken = terminal.Cancellation },
        };

        using var file = path is null ? OutputFile.Create(terminal.OpenOutput()) : OutputFile.Create(path);
        using (var progress = terminal.Progress("Calculating"))
        using (var writer = new TableWriter(file.Stream, TableWriter.FormatOf(path)))
        {
            foreach (var batch in dataOptions.LoadBatches(source, taxYear, BatchSize, parsed, terminal, progress))
            {
                var units = batch.Growth is { } growth ? batch.WithGrowth(policies.Assumptions.ReformFactors(growth)) : batch;
                var calculator = new Calculator(policies.Reformed, units, taxYear, options);
                var results = calculator.Calculate(columns);
                var rateColumns = rates is null ? [] : RateOptions.Columns(calculator, rates);
                writer.Write(new Table([.. columns.Select(results.ToColumn), .. rateColumns]), terminal.Cancellation);
            }

            writer.Complete();
        }

        file.Commit();
    }
}
