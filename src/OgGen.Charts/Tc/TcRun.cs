using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Charts.Tc;

/// <summary>
/// One year of a run of Tax-Calculator's <c>tc</c> command, without a process: checked, loaded and ready to write.
/// </summary>
public sealed class TcRun
{
    private readonly TcSetup setup;

    // Before any response, since each year responds afresh.
    private readonly Comparison staticSides;
    private readonly Lazy<(TcSide Baseline, TcSide Reform)> sides;

    private TcRun(TcSetup setup, Comparison staticSides)
    {
        (this.setup, this.staticSides) = (setup, staticSides);
        sides = new(() =>
        {
            var responded = setup.Behavior is { } behavior ? staticSides.Respond(behavior.For(Year)).Comparison : staticSides;
            return (new TcSide(responded.Baseline), new TcSide(responded.Reform));
        });
    }

    /// <summary>The year.</summary>
    public int Year => staticSides.Year;

    /// <summary>The units, in their own year.</summary>
    public TaxData Data => setup.Data;

    /// <summary>The baseline, and the reform after any behavioural response.</summary>
    public Comparison Comparison => new(sides.Value.Baseline.Calculator, sides.Value.Reform.Calculator);

    /// <summary>The paths of the year's files.</summary>
    public TcFiles Files => new(setup.Options, setup.DataName, Year);

    /// <summary>Parameter values that are allowed but unusual.</summary>
    public IReadOnlyList<string> ParameterWarnings => setup.ParameterWarnings;

    /// <summary>What else the user should hear about the files.</summary>
    public IReadOnlyList<string> Warnings => setup.Warnings;

    /// <summary>Where a reform acts otherwise than its author may expect.</summary>
    public IReadOnlyList<string> Notices => setup.Notices;

    /// <summary>Checks the options and the files, and loads the first year.</summary>
    /// <param name="options">The arguments.</param>
    /// <param name="units">
    /// Static data to take in place of <see cref="TcOptions.Input"/>. Output names call them <c>df</c>.
    /// </param>
    /// <exception cref="InputException">
    /// The message has a line for each fault of the first stage of checks that fails.
    /// </exception>
    public static TcRun Load(TcOptions options, Table? units = null)
    {
        var setup = new TcSetup(options, units);
        return new(setup, setup.Compare());
    }

    /// <summary>The run for the following year.</summary>
    /// <exception cref="InputException">The policy or the data end with this year.</exception>
    public TcRun NextYear() => new(setup, staticSides.AdvanceTo(Year + 1));

    /// <summary>
    /// The tables of the dump database: <c>base</c>, <c>income_group_definition</c>, <c>baseline</c> and <c>reform</c>.
    /// </summary>
    /// <param name="variables">Names from <see cref="TcVariables.Parse"/>; by default those of the options.</param>
    public IReadOnlyList<(string Name, Table Table)> Dump(IReadOnlyList<string>? variables = null) =>
        TcDumps.Database(sides.Value.Baseline, sides.Value.Reform, variables ?? setup.DumpVariables);

    /// <summary>Removes the year's earlier files and writes new ones, each whole or not at all.</summary>
    /// <param name="outputs">The files to write; by default those of the options.</param>
    /// <param name="written">Is told what each file holds and its path, in <c>tc</c>'s order.</param>
    public void Write(TcOutputs? outputs = null, Action<string, string>? written = null)
    {
        var (chosen, files) = (outputs ?? setup.Options.Outputs, Files);
        written ??= (_, _) => { };
        Calculate(chosen);
        Array.ForEach(files.Replaced, File.Delete);

        // SQLite keeps only one core busy, so the other files are made meanwhile.
        var database = chosen.HasFlag(TcOutputs.DumpDatabase)
            ? Task.Factory.StartNew(
                () => SqliteFile.Write(files.DumpDatabase, Dump(), Cancellation), TaskCreationOptions.LongRunning)
            : null;
        try
        {
            WriteParameters(chosen, files, written);
            WriteTables(chosen, files, written);
            WriteGraphs(chosen, files, written);
        }
        finally
        {
            database?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        if (database is not null)
        {
            database.GetAwaiter().GetResult();
            written("the SQLite dump", files.DumpDatabase);
        }

        WriteReform(chosen, files, written);
    }

    private CancellationToken Cancellation => setup.Options.Read.CancellationToken;

    // One pass a side serves all outputs, and a policy that cannot be applied is found before any file is touched.
    private void Calculate(TcOutputs outputs)
    {
        if ((outputs & ~(TcOutputs.Parameters | TcOutputs.Documentation)) != 0)
        {
            Column[] variables =
            [
                Records.Columns.ExpandedIncome,
                Records.Columns.AfterTaxIncome,
                .. TcTables.Taxes,
                .. setup.DumpVariables.Select(TaxData.Variables.Find).OfType<Column>(),
            ];
            Comparison.Baseline.Calculate(variables);
            Comparison.Reform.Calculate(variables);
        }
    }

    private void WriteParameters(TcOutputs outputs, TcFiles files, Action<string, string> written)
    {
        if (outputs.HasFlag(TcOutputs.Parameters))
        {
            OutputFile.WriteText(files.BaselineParameters, TcParameters.Text(staticSides.Baseline, setup.Options.JsonParameters));
            written("the baseline's parameter values", files.BaselineParameters);
            OutputFile.WriteText(files.ReformParameters, TcParameters.Text(staticSides.Reform, setup.Options.JsonParameters));
            written("the reform's parameter values", files.ReformParameters);
        }
    }

    private void WriteTables(TcOutputs outputs, TcFiles files, Action<string, string> written)
    {
        if (outputs.HasFlag(TcOutputs.Tables))
        {
            var hasWeight = staticSides.Baseline.TotalWeight > 0;
            OutputFile.WriteText(files.Tables, hasWeight ? TcTables.Text(Comparison) : TcTables.WithoutWeights);
            if (hasWeight)
            {
                written("the tables", files.Tables);
            }
        }
    }

    private void WriteGraphs(TcOutputs outputs, TcFiles files, Action<string, string> written)
    {
        if (!outputs.HasFlag(TcOutputs.Graphs))
        {
            return;
        }

        var hasWeight = staticSides.Baseline.TotalWeight > 0;
        Graph("CHG", files.ChangeGraph, () => Comparison.ChangeGraph().ToChart());
        Graph("ATR", files.AverageRateGraph, () => Comparison.AverageRateGraph().ToChart());
        Graph("MTR", files.MarginalRateGraph, () => Comparison
            .MarginalRateGraph(
                new() { VariableText = "Taxpayer Earnings" }, (sides.Value.Baseline.Rates, sides.Value.Reform.Rates))
            .ToChart());

        void Graph(string kind, string path, Func<Chart> draw)
        {
            var page = new HtmlPage($"{kind} by Income Percentile");
            (hasWeight ? page.Chart(draw()) : page.Heading("No graph because sum of weights is not positive", 1)).Save(path);
            written("a graph", path);
        }
    }

    private void WriteReform(TcOutputs outputs, TcFiles files, Action<string, string> written)
    {
        var dump = new Lazy<Table>(() => TcDumps.Reform(sides.Value.Reform, setup.ReformDumpVariables));
        if ((outputs & (TcOutputs.Csv | TcOutputs.ReformCsv)) != 0)
        {
            OutputFile.Write(files.Csv, stream =>
            {
                using var writer = new TableWriter(stream, TableFormat.Csv) { Decimals = 2 };
                writer.Write(
                    outputs.HasFlag(TcOutputs.ReformCsv) ? dump.Value : TcDumps.Summary(sides.Value.Reform), Cancellation);
                writer.Complete();
            });
            written("the reform's results", files.Csv);
        }

        if (outputs.HasFlag(TcOutputs.Documentation))
        {
            OutputFile.WriteText(files.Documentation, setup.Documentation());
            written("the reform's documentation", files.Documentation);
        }

        if (outputs.HasFlag(TcOutputs.ReformDatabase))
        {
            SqliteFile.Write(files.ReformDatabase, [("dump", dump.Value)], Cancellation);
            written("the reform's SQLite dump", files.ReformDatabase);
        }
    }
}
