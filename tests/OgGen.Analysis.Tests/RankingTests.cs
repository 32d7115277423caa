using CsCheck;

namespace OgGen.Analysis.Tests;

public class RankingTests
{
    [Fact]
    public void Ranking_equals_a_stable_comparison_sort()
    {
        // Few distinct leading digits make long runs that only the lower bits tell apart.
        var key = Gen.OneOf(
            Gen.Double[-1e6, 1e6],
            Gen.Int[-3, 3].Select(i => 60_000 + (i * 1e-9)),
            Gen.Int[0, 3].Select(i => new[] { 0.0, -0.0, -5.5, 9e99 }[i]));

        key.Array[0, 300].Sample(
            keys => StableOrder.Of(keys).SequenceEqual(Enumerable.Range(0, keys.Length).OrderBy(i => keys[i])),
            seed: "0N0XIzNsQ0O2",
            iter: 300);
    }

    [Fact]
    public void Rows_in_a_file_are_cut_as_they_are_in_memory() =>
        Gen.Select(Gen.OneOf(Gen.Double[-1e5, 1e6], Gen.Int[-1, 2].Select(i => 1000.0 * i)), Gen.Int[0, 9]).Array[2, 200].Sample(
            records =>
            {
                var (incomes, weights) =
                    (Array.ConvertAll(records, one => one.Item1), Array.ConvertAll(records, one => (double)one.Item2));
                weights[0]++;
                using var rows = new RowStore(mostCellsInMemory: 0);
                foreach (var chunk in Enumerable.Range(0, records.Length).Chunk((records.Length / 3) + 1))
                {
                    rows.Add([Array.ConvertAll(chunk, i => incomes[i]), Array.ConvertAll(chunk, i => weights[i])]);
                }

                var (streamed, ranking) = (new StreamedQuantiles(rows, weights.Sum(), 10), Ranking.OfUnits(incomes, weights));
                Assert.False(rows.IsInMemory);
                Assert.Equal(ranking.Cut(ranking.QuantileEdges(10)), rows.Read(2).SelectMany(streamed.Cut));
            },
            seed: "0N0XIzNsQ0O2",
            iter: 30);
}
