using UnitedKingdom;
using static System.FormattableString;
using static OgGen.Benchmarks.Comparing.Scoreboard;

namespace OgGen.Benchmarks.Comparing;

/// <summary>The targets of rules on groups: the UK sample on its synthetic population, with all results stored.</summary>
internal static class UnitedKingdomTargets
{
    private const int Million = 1_000_000;

    public static void Calculation(Scoreboard board)
    {
        var kernel = TaxesAndBenefits.BindYear(Policy.Default.For(2025));
        var homes = Population.Create(Million);
        var seconds = Timing.BestInTurn(
            () => kernel.Run(homes, new() { MaxThreads = 1, Path = KernelPath.Scalar }),
            () => kernel.Run(homes, new() { MaxThreads = 1 }));
        var (scalar, vector, gain) = (seconds[0], seconds[1], seconds[0] / seconds[1]);
        board.Row("UK sample, a million people, one thread, scalar path", Duration(scalar));
        board.Row("The same on the vector path", Invariant($"{Duration(vector)}, {gain:0.0} ×"), "3 ×", gain >= 3);

        var (more, twoCores) = (Population.Create(10 * Million), new RunOptions { MaxThreads = 2 });
        seconds = Timing.BestInTurn(() => kernel.Run(homes, twoCores), () => kernel.Run(more, twoCores));
        var (micros, growth) = (seconds[0] * 1e6 / homes.People.Count, seconds[1] / seconds[0]);
        board.Row("The same on two cores", Invariant($"{micros:0.000} µs a person"), "0.1 µs", micros < 0.1);
        board.Row("Ten million people", Invariant($"{Duration(seconds[1])}, {growth:0.0} × as long"), "11 ×", growth <= 11);

        var crowded = WithOneLargeHousehold(homes, people: 500);
        seconds = Timing.BestInTurn(() => kernel.Run(homes, twoCores), () => kernel.Run(crowded, twoCores));
        var cost = seconds[1] / seconds[0];
        board.Row("A million, with 500 in one household", Invariant($"{cost:0.00} × as long"), "1.1 ×", cost <= 1.1);
    }

    // The first families move in together.
    private static Households WithOneLargeHousehold(Households homes, int people)
    {
        var familyHousehold = homes.Grouping.GroupsOf(homes.Families.Entity, homes.Entity).ToArray();
        for (var family = 0; people > 0; people -= homes.Families[family++].People.Count)
        {
            familyHousehold[family] = 0;
        }

        var roles = homes.Grouping.RolesOf(homes.People.Entity.Memberships[0]).ToArray();
        var crowded = new Households(
            homes.Count,
            familyHousehold,
            homes.Grouping.GroupsOf(homes.People.Entity, homes.Families.Entity).ToArray(),
            Array.ConvertAll(roles, role => (Role)role));
        foreach (var column in Households.Entities.Columns.Where(column => column.Kind == ColumnKind.Input))
        {
            crowded.SetOf(column).Write(column, 0, homes.SetOf(column).Read(column));
        }

        return crowded;
    }
}
