using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Cli.Tests;

public sealed class SweepCommandTests : IDisposable
{
    private const string Grid =
        """{"years": "2026-2027", "grid": {"II_rt3": {"2026": {"from": 0.1, "to": 0.49, "step": 0.01}}}}""";

    private static readonly string Households = Repository.File("samples/data/households.csv");

    private readonly ScratchFolder folder = new();

    private string Output => folder.PathOf("out.csv");

    private string Journal => Output + ".partial";

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.parquet")]
    public void Each_row_is_the_score_of_its_reform_and_year(string name)
    {
        CommandRun.Of("sweep", Repository.File("samples/sweeps/list.json"), "--out", folder.PathOf(name)).Succeeds();

        var table = Table.Read(folder.PathOf(name));
        Reform[] reforms =
        [
            Reform.Parse("""{"II_rt7": {"2026": 0.396}}"""),
            Reform.Parse("""{"SS_Earnings_thd": {"2027": 400000}}"""),
            Reform.Load(Repository.File("samples/reforms/child-credit.json")),
        ];
        var changes = reforms
            .SelectMany(reform =>
                Scoring.Score(Policy.Default, Policy.Default.Adjust(reform), TaxData.Cps, new() { LastYear = 2027 }).Years)
            .Select(year => year.Change).ToArray();
        Assert.Equal(["reform", "year", "iitax", "payrolltax", "combined"], table.Columns.Select(column => column.Name));
        Assert.Equal([0, 0, 1, 1, 2, 2], table["reform"].ToArray());
        Assert.Equal([2026, 2027, 2026, 2027, 2026, 2027], table["year"].ToArray());
        Assert.Equal(
            changes,
            changes.Select((_, row) => new Revenue(table["iitax"][row], table["payrolltax"][row], table["combined"][row])));
        Assert.Equal([name], Directory.GetFiles(folder.Root).Select(Path.GetFileName));
    }

    [Fact]
    public void A_grid_is_the_list_of_its_combinations_with_their_values()
    {
        var grid = Run("""
            {"years": 2026, "grid": {"II_rt2": {"2026": {"from": 0.1, "to": 0.35, "step": 0.1}}, "STD": {"2026": [[0, 0, 0, 0, 0], [9, 9, 9, 9, 9]]}}}
            """).Succeeds().Split('\n');
        var reforms =
            from rate in "0.1 0.2 0.3".Split(' ')
            from amount in "09"
            select $$$"""{"II_rt2": {"2026": {{{rate}}}}, "STD": {"2026": [{{{string.Join(',', new string(amount, 5).ToArray())}}}]}}""";
        var list = Run($$"""{"years": "2026", "reforms": [{{string.Join(',', reforms)}}]}""").Succeeds().Split('\n');

        Assert.Equal(list, grid.Select(line => string.Join(',', line.Split(',').Take(5))));
        Assert.EndsWith("combined,II_rt2_2026,STD_2026", grid[0], StringComparison.Ordinal);
        Assert.EndsWith(",0.3,\"[9, 9, 9, 9, 9]\"", grid[6], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(9, 1)]
    public async Task An_interrupted_sweep_resumes_even_if_its_last_line_is_torn(int bytesLost, int reformsLost)
    {
        var kept = await InterruptAsync() - reformsLost;
        await File.WriteAllBytesAsync(Journal, (await File.ReadAllBytesAsync(Journal))[..^bytesLost]);
        var runner = new Runner(batches: int.MaxValue);

        await Sweep.Load(folder.PathOf("sweep.json")).SaveAsync(Output, Runner.Data, new() { Runner = runner });

        Assert.Equal(40 - kept, runner.Scored);
        Assert.Equal(Run(Grid).Succeeds(), await File.ReadAllTextAsync(Output));
        Assert.False(File.Exists(Journal));
    }

    [Theory]
    [InlineData("2026-2027", "", true)]
    [InlineData("2027-2028", "", false)]
    [InlineData("2026-2027", "--exact", false)]
    public async Task Only_scores_on_the_same_terms_are_resumed(string years, string option, bool resumes)
    {
        var kept = await InterruptAsync();
        var (spec, options) = (
            Grid.Replace("2026-2027", years, StringComparison.Ordinal), option.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        var run = Run(spec, ["--out", Output, .. options]);

        Assert.Equal(resumes, run.Error.Contains($"Resuming: {kept} of 40", StringComparison.Ordinal));
        Assert.Equal(Run(spec, options).Succeeds(), await File.ReadAllTextAsync(Output));
    }

    [Fact]
    public void A_file_in_the_journals_place_is_left_alone()
    {
        File.WriteAllText(Journal, "notes");

        Run(Grid, "--out", Output).IsRefused("out.csv.partial", "something else");

        Assert.Equal("notes", File.ReadAllText(Journal));
    }

    [Fact]
    public void Two_sweeps_cannot_share_an_output()
    {
        using var held = new FileStream(Journal, FileMode.Create, FileAccess.Write, FileShare.None);

        Run(Grid, "--out", Output).IsRefused("Another sweep");
    }

    [Fact]
    public void An_empty_list_gives_the_header_alone() =>
        Assert.Equal("reform,year,iitax,payrolltax,combined\n", Run("""{"years": "2026", "reforms": []}""").Succeeds());

    [Theory]
    [InlineData("""{"II_rt7": {"2026": 0.4}}""", "A sweep needs")]
    [InlineData("""{"reforms": []}""", "\"years\" is missing")]
    [InlineData("""{"years": "2027-2026", "reforms": []}""", "Write 2026-2027")]
    [InlineData("""{"years": "2150", "reforms": []}""", "2150")]
    [InlineData("""{"years": "2026", "reform": []}""", "Did you mean \"reforms\"")]
    [InlineData("""{"years": "2026", "reforms": [], "grid": {}}""", "exactly one")]
    [InlineData("""{"years": "2026", "reforms": [{}, 3]}""", "sweep.json:1:35: A reform is an object")]
    [InlineData("""{"years": "2026", "reforms": ["absent.json"]}""", "absent.json")]
    [InlineData(
        """{"years": "2026", "reforms": [{}, {"II_rt77": {"2026": 0.4}}]}""",
        "Reform 1 is refused",
        "sweep.json:1:36",
        "II_rt7\"")]
    [InlineData("""{"years": "2026", "grid": {"II_rt7": {"2026": [0.4, -1, -2]}}}""", "Reform 1 is refused", "sweep.json:1:47")]
    [InlineData("""{"years": "2026", "grid": {"II_rt7": [0.4]}}""", "at least one year")]
    [InlineData("""{"years": "2026", "grid": {"II_rt7": {"2026": 0.4}}}""", "as a list")]
    [InlineData("""{"years": "2026", "grid": {"II_rt7": {"2026": {"from": 0, "to": 1, "step": -1}}}}""", "never lead")]
    [InlineData("""{"years": "2026", "grid": {"II_rt7": {"2026": {"from": 0, "to": 1, "step": 1e-9}}}}""", "million")]
    public void A_mistake_is_refused_with_an_earlier_output_untouched(string spec, params string[] message)
    {
        File.WriteAllText(Output, "earlier");

        Run(spec, "--out", Output).IsRefused(message);

        Assert.Equal("earlier", File.ReadAllText(Output));
        Assert.Equal(2, Directory.GetFiles(folder.Root).Length);
    }

    private CommandRun Run(string spec, params string[] options) =>
        CommandRun.Of(["sweep", folder.Write("sweep.json", spec), "--data", Households, .. options]);

    /// <returns>How many reforms were scored first.</returns>
    private async Task<int> InterruptAsync()
    {
        var runner = new Runner(batches: 1);
        var sweep = Sweep.Load(folder.Write("sweep.json", Grid));
        await Assert.ThrowsAsync<IOException>(() => sweep.SaveAsync(Output, Runner.Data, new() { Runner = runner }));
        Assert.False(File.Exists(Output));
        Assert.InRange(runner.Scored, 2, 39);
        return runner.Scored;
    }

    /// <summary>Scores some batches by way of their JSON, and fails on the next.</summary>
    private sealed class Runner(int batches) : ISweepRunner
    {
        private readonly Lock gate = new();
        private int answered;

        public static TaxData Data { get; } = TaxData.Load(Households, 2026);

        public int Scored { get; private set; }

        public Task<Revenue[][]> RunAsync(SweepBatch batch, CancellationToken cancellation)
        {
            var scores = SweepBatch.Parse(batch.ToJson()).Score(Data);
            lock (gate)
            {
                if (answered++ == batches)
                {
                    throw new IOException("Interrupted.");
                }

                Scored += scores.Length;
                return Task.FromResult(scores);
            }
        }
    }
}
