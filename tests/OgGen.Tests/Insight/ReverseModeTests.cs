using OgGen.Plans;

namespace OgGen.Tests.Insight;

public sealed partial class ReverseModeTests
{
    private static readonly TollsValues Tolls = Insight.Tolls.Default.Values;

    [Theory]
    [InlineData(KernelPath.Vector512)]
    [InlineData(KernelPath.Portable)]
    public void One_backward_pass_gives_the_slopes_of_a_forward_pass_for_each_parameter(KernelPath path)
    {
        TollsValues[] directions = [new() { Rate = 1 }, new() { FreeMiles = 1 }, new() { PermitFee = 1, PermitMiles = -2 }];
        var model = BindTangle(Tolls);
        var rates = Array.ConvertAll(
            directions, direction => BindTangle(direction).Uniforms.Zip(BindTangle(default).Uniforms, (a, b) => a - b).ToArray());
        var backward = Adjoints.Of(model.Bound!, Drivers.Columns.Bill, rates)!;

        Driving(1000).ForEachTile(
            tile =>
            {
                var slopes = tile.Beside(backward.Formulas.Tables[1].Schema, null);
                Assert.True(backward.TryRun(tile, slopes));
                foreach (var (i, direction) in directions.Index())
                {
                    BindTangleDerivative(Tolls, direction).Run(tile);
                    Assert.Equal(
                        tile.Directions.Values(Drivers.Columns.Bill).ToArray(),
                        slopes.Values(slopes.Schema.Columns[i]).ToArray(),
                        (forward, reverse) => Math.Abs(forward - reverse) <= 1e-12 * (1 + Math.Abs(forward)));
                }
            },
            new() { Path = path });
    }

    [Fact]
    public void Sensitivities_are_those_of_forward_mode_even_at_ties()
    {
        var drivers = Driving(5000);
        drivers.Miles.AsSpan()[..50].Fill(Tolls.FreeMiles);
        drivers.Miles.AsSpan()[50..99].Clear();

        var (quick, forward) = (Measure(Skipping.WhereQuicker), Measure(Skipping.Never));

        Assert.Equal(forward.Select(one => one with { Derivative = 0 }), quick.Select(one => one with { Derivative = 0 }));
        Assert.All(quick.Zip(forward), pair => Assert.Equal(1, pair.First.Derivative / pair.Second.Derivative, 1e-11));

        IReadOnlyList<Sensitivity> Measure(Skipping skipping) => Sensitivity.Measure(
            drivers,
            Tolls,
            tolls => BindTangle(tolls),
            (tolls, direction) => BindTangleDerivative(tolls, direction),
            new(Drivers.Columns.Bill) { Run = new() { Skipping = skipping } });
    }

    private static Drivers Driving(int count)
    {
        var (drivers, random) = (new Drivers(count), new Random(1));
        drivers.Write(Drivers.Columns.Miles, 0, [.. Enumerable.Range(0, count).Select(_ => random.NextDouble() * 2000)]);
        return drivers;
    }

    [CalcFunction(Derivatives = true)]
    private static void Tangle(in TollsValues tolls, ref Driver driver)
    {
        var charged = Math.Max(driver.Miles - tolls.FreeMiles, 0);
        var toll = Math.Min(tolls.Rate * charged, tolls.PermitFee + (driver.Miles / 4));
        var average = charged > 0 ? toll / charged : 0;
        var detour = Math.Abs(-(driver.Miles - tolls.PermitMiles));
        driver.Bill = toll + (average * tolls.PermitFee) - Math.Sqrt(detour + 1) + Math.Floor(toll)
            + (driver.Miles < tolls.PermitMiles ? driver.Miles / tolls.PermitMiles : tolls.Rate);
    }
}
