using System.Runtime.InteropServices;
using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax.Tests;

public sealed class CpsTests
{
    [Theory, On(Cases.Kept), On(Cases.Full)]
    public void Totals_match_in_every_year(Cases cases)
    {
        foreach (var exact in new[] { false, true })
        {
            var totals = Table.Read(cases.File(exact ? "cps/totals-exact.csv" : "cps/totals.csv"));
            Column[] variables = [.. Enumerable.Range(0, totals.RowCount).Select(row => Schema[totals["variable"].Text(row)])];
            var calculator = new Calculator(Policy.Default, TaxData.Cps, 2014, new() { Exact = exact });
            foreach (var year in totals.Columns.Skip(1))
            {
                // In 2014 amounts are whole dollars, so some units sit where the last bit decides whether they itemize.
                calculator = calculator.AdvanceTo(year.Year());
                Answers.Totals(totals, year, calculator.Calculate(variables), $"{year.Name}, exact {exact}", year.Year() == 2014
                    ? 3e-4
                    : 1e-9);
            }

            Assert.Equal(2036, calculator.Year);
        }
    }

    [ReferenceFact]
    public void Sampled_units_match_in_every_variable()
    {
        var samples = Table.Read(Reference.Answer("cps/samples.csv"));
        for (var row = 0; row < samples.RowCount; row++)
        {
            var name = samples["name"].Text(row);
            var policy = Policy.Default.With(Reference.Answer("cps"), samples["reform"].Text(row));
            var calculator =
                new Calculator(policy, TaxData.Cps, (int)samples["year"][row], new() { Exact = samples["exact"][row] == 1 });
            var expected = Table.Read(Reference.Answer($"cps/sample/{name}.csv.gz"));
            Assert.Equal(209, expected.Columns.Count);
            Answers.Units(expected, calculator.Results, name, Answers.CpsPositions(expected));
        }
    }

    [ReferenceFact]
    public void The_packed_data_are_the_published_files()
    {
        foreach (var column in Table.Read(Reference.Data("tax-calculator/cps.csv.gz")).Columns)
        {
            Assert.True(column.ToArray().AsSpan().SequenceEqual(TaxData.Cps.Units.Read(Schema[column.Name])), column.Name);
        }

        var weights = new double[TaxData.Cps.Count];
        foreach (var column in Table.Read(Reference.Data("tax-calculator/cps_weights.csv.gz")).Columns)
        {
            TaxData.Cps.General.Growth!.Weights!(OgGen.Analysis.YearlyWeights.YearOf(column.Name)!.Value).Read(0, weights);
            Assert.True(column.Select(cell => cell * 0.01).ToArray().AsSpan().SequenceEqual(weights), column.Name);
        }
    }

    [ReferenceFact]
    public void Published_benefit_totals_match()
    {
        var expected = Table.Read(Reference.Answer("cps/published/benefits_expect.csv"));
        foreach (var year in Enumerable.Range(0, expected.RowCount).GroupBy(row => (int)expected["year"][row]))
        {
            var units = TaxData.Cps.For(year.Key);
            var (weights, people) = (units.Read(Weight), units.Read(People));
            foreach (var row in year)
            {
                var name = $"{expected["bname"].Text(row)}_ben";
                var amounts = units.Read(Schema[name]);
                var billions = amounts.Select((amount, i) => amount * weights[i]).Sum() / 1e9;
                var millions = amounts.Select((amount, i) => amount > 0 ? people[i] * weights[i] : 0).Sum() / 1e6;
                Answers.Near(expected["benamt"][row], billions, 0.00051, $"{name} in {year.Key}");
                Answers.Near(expected["bencnt"][row], millions, 0.00051, $"Recipients of {name} in {year.Key}");
                Answers.Near(
                    expected["benavg"][row],
                    Math.Round(billions, 3) / Math.Round(millions, 3),
                    0.051,
                    $"Mean {name} in {year.Key}");
            }
        }
    }

    [Theory]
    [InlineData("", 2026, false)]
    [InlineData("combined-all.json", 2036, true)]
    public void The_vector_paths_give_the_bits_of_the_plain_method(string reform, int year, bool exact)
    {
        var policy = Policy.Default.With(Cases.Kept.File("tax-units/reforms"), reform);
        var scalar = Calculate(KernelPath.Scalar);
        foreach (var path in new[] { KernelPath.Vector512, KernelPath.Portable })
        {
            var vector = Calculate(path);
            Assert.All(
                Schema.Columns,
                column => Assert.True(Bits(scalar, column).SequenceEqual(Bits(vector, column)), $"{column}, {path}"));
        }

        Records Calculate(KernelPath path) =>
            new Calculator(policy, TaxData.Cps, year, new() { Exact = exact, Run = new() { Path = path } })
                .Calculate(Schema.Columns);

        static ReadOnlySpan<long> Bits(Records records, Column column) => MemoryMarshal.Cast<double, long>(records.Read(column));
    }

    [Fact]
    public void Totals_do_not_depend_on_threads_or_paths()
    {
        var reform = Setups.Reformed("""{"II_rt3": {"2026": 0.25}}""");
        RunOptions[] runs =
            [new() { MaxThreads = 1 }, new() { MaxThreads = 2 }, new() { MaxThreads = 7 }, new() { Path = KernelPath.Scalar }];
        var scores = Array.ConvertAll(
            runs, run => Scoring.Score(Policy.Default, reform, TaxData.Cps, new() { LastYear = 2027, Run = run }));
        Assert.True(scores[0].TotalChange.IncomeTax > 0);
        Assert.All(scores, score => Assert.Equal(scores[0].Years, score.Years));
        Assert.All(scores, score => Assert.Equal(scores[0].Deciles, score.Deciles));
    }
}
