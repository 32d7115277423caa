using System.Reflection;
using UnitedKingdom;

namespace OgGen.Samples.Tests;

public class UnitedKingdomKernelTests
{
    private static readonly Law Current = Policy.Default.For(2025);

    [Theory]
    [InlineData(KernelPath.Vector512)]
    [InlineData(KernelPath.Portable)]
    public void The_vector_path_gives_the_bits_of_the_plain_rules(KernelPath path)
    {
        var (vector, plain) = (Population.Create(5000), Population.Create(5000));
        TaxesAndBenefits.ApplyYear(Current, vector, new() { Path = path });
        for (var i = 0; i < plain.Count; i++)
        {
            TaxesAndBenefits.Year(Current, plain[i]);
        }

        Assert.All(Households.Entities.Columns, column =>
        {
            Assert.Equal(Bits(plain, column), Bits(vector, column));
            Assert.Contains(Bits(plain, column), bits => bits != 0);
        });

        static IEnumerable<long> Bits(Households homes, Column column) =>
            homes.SetOf(column).Read(column).Select(BitConverter.DoubleToInt64Bits);
    }

    // A rule without a vector form, or a tile that is handed to the plain method, makes these give false.
    [Theory]
    [InlineData("TryRunVector512")]
    [InlineData("TryRunPortable")]
    public void No_rule_falls_back_to_the_scalar_path(string path)
    {
        var kernel = TaxesAndBenefits.BindYear(Current);
        var run = typeof(Kernel).GetMethod(path, BindingFlags.Instance | BindingFlags.NonPublic)!;

        Population.Create(5000).ForEachTileAsStored(tile => Assert.True((bool)run.Invoke(kernel, [tile, Array.Empty<Tile>()])!));
    }

    [Theory]
    [InlineData(30_000, 0.28)]
    [InlineData(70_000, 0.42 + (1354 / 20_000.0))] // The charge takes 1% of Child Benefit for each 200.
    [InlineData(110_001, 0.62)] // The allowance is tapered.
    public void A_marginal_rate_sees_through_the_rounding(double earnings, double rate)
    {
        var home = new Households(1, familyHousehold: [0], personFamily: [0, 0], personFamilyRole: [Role.Adult, Role.Child]);
        home.People[0].Age = 40;
        home.People[0].Earnings = earnings;
        home.Families[0].ForgoesCredit = true;
        var slopes = (Households)home.Grouping.CreateRecords();
        slopes.People[0].Earnings = 1;

        TaxesAndBenefits.BindYearDerivative(Current).Run(home, slopes);

        Assert.Equal(rate, slopes[0].Revenue, 1e-9);
    }
}
