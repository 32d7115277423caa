using OgGen.Generators.Tests.Kernels;
using OgGen.Generators.Tests.Kernels.Differential;

namespace OgGen.Generators.Tests.Groups.Differential;

/// <summary>Random rules over random groups, compiled and held to their plain methods.</summary>
public sealed class GroupDifferentialTests
{
    private const int RulesInABatch = 8;

    [Theory]
    [MemberData(nameof(DifferentialTests.Batches), MemberType = typeof(DifferentialTests))]
    public void Every_path_gives_the_bits_of_the_plain_method(int batch)
    {
        // Lone homes, vectors that are partly filled, and full tiles.
        Homes[] inputs =
        [
            Homes.Draw(0, 1, batch), Homes.Draw(25, 100, batch + 1, largest: 14), Homes.Draw(60, 6, batch + 2),
            Homes.Draw((2 * Tile.Capacity) + 40, 2, batch + 3), Homes.Draw(40, 4, batch + 4, awkward: false),
        ];
        var answered = 0;
        foreach (var rule in Compile(batch, derivatives: false))
        {
            answered += inputs.Count(homes => rule.Check(Knobs.Usual, homes));
            rule.Check(Knobs.Unusual, inputs[2]);
            rule.Check(Knobs.Usual with { Rate = batch % 2 == 0 ? -0.0 : double.NaN }, inputs[2]);
        }

        Assert.InRange(answered, RulesInABatch * inputs.Length / 2, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(DifferentialTests.Batches), MemberType = typeof(DifferentialTests))]
    public void Derivatives_equal_difference_quotients(int batch)
    {
        var inputs = Homes.Draw(30, 4, batch, awkward: false);

        var compared = Compile(-1 - batch, derivatives: true, RulesInABatch / 2)
            .Sum(rule => rule.CheckDerivative(Knobs.Usual, inputs));

        Assert.InRange(compared, inputs.Count, int.MaxValue);
    }

    private static IEnumerable<GroupAgreement> Compile(int batch, bool derivatives, int count = RulesInABatch)
    {
        var sources = Enumerable.Range(0, count)
            .Select(
                i => RandomGroupRule.Source((batch * RulesInABatch) + i + (derivatives ? 1_000_000 : 0), $"F{i}", derivatives))
            .ToList();
        var rules = GroupAgreement.Compile(string.Join("\n", sources));
        return sources.Select((source, i) => new GroupAgreement(rules, $"F{i}", source));
    }
}
