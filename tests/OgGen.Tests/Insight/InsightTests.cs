namespace OgGen.Tests.Insight;

[Parameters("tolls.json")]
public sealed partial class Tolls;

[Records("drivers.json", Row = "Driver")]
public sealed partial class Drivers;

public static partial class Road
{
    [CalcFunction]
    public static void Distance(in TollsValues tolls, ref Driver driver) =>
        driver.Toll = tolls.Rate * Math.Max(0, driver.Miles - tolls.FreeMiles);

    [CalcFunction(Derivatives = true, Dependencies = true)]
    public static void Charge(in TollsValues tolls, ref Driver driver)
    {
        Distance(tolls, ref driver);
        driver.Bill = driver.Toll + (driver.Miles > tolls.PermitMiles ? tolls.PermitFee : 0);
    }
}

public sealed class InsightTests
{
    [Fact]
    public void Sensitivities_tell_a_jump_from_a_kink()
    {
        var drivers = Driving(50, 100.25, 600, 1005, 2000);

        IReadOnlyList<Sensitivity> ranked = Sensitivity.Measure(
            drivers,
            Tolls.Default.Values,
            Bind,
            (tolls, direction) => Road.BindChargeDerivative(tolls, direction),
            new(Drivers.Columns.Bill));

        Assert.Equal(
            [
                ("permit_miles", 0, -80, true),
                ("rate", 3305.25, 16.52625, false),
                ("free_miles", -2, -1.625, false),
                ("permit_fee", 2, 1.6, false),
            ],
            ranked.Select(one => (one.Parameter.Name, one.Derivative, Math.Round(one.Change, 9), one.HasJumps)));
    }

    [Fact]
    public void An_explanation_has_the_rules_values_and_parameters_that_bear_on_a_record()
    {
        var (drivers, tolls) = (Driving(50, 600), Tolls.Default.Values);

        Road.ApplyCharge(tolls, drivers);
        Explanation bill = Explanation.Of(
            Drivers.Columns.Bill, Road.DescribeCharge(), Bind, new ExplainedRecord<TollsValues>(drivers, 1, tolls));

        Assert.Equal(
            "bill=250 Road.Charge(permit_miles)[miles=600 ()[], toll=250 Road.Distance(free_miles rate)[miles=600 ()[]]]",
            Text(bill));

        static string Text(Explanation node) =>
            $"{node.Column}={node.Amount.Value} "
            + $"{string.Join(' ', node.Rules)}({string.Join(' ', node.Parameters.Select(used => $"{used.Element}").Order())})"
            + $"[{string.Join(", ", node.Sources.Select(Text).Order())}]";
    }

    [Fact]
    public void A_trace_follows_links_either_way()
    {
        DependencyTrace trace = DependencyTrace.ReachedBy(Road.DescribeCharge(), DependencyNode.Of(Tolls.Schema["rate"]));

        Assert.Equal(
            "flowchart LR\n  n0([\"rate\"])\n  n1[\"toll\"]\n  n2[\"bill\"]\n  n0 --> n1\n  n1 --> n2\n", trace.ToMermaid());
        Assert.Equal(
            ["bill", "miles", "permit_fee", "permit_miles", "toll"],
            DependencyTrace.Feeding(Road.DescribeCharge(), Drivers.Columns.Bill, maxSteps: 1).Nodes
                .Select(reached => reached.Node.Name)
                .Order());
    }

    private static Kernel Bind(TollsValues tolls) => Road.BindCharge(tolls);

    private static Drivers Driving(params double[] miles)
    {
        var drivers = new Drivers(miles.Length);
        drivers.Write(Drivers.Columns.Miles, 0, miles);
        return drivers;
    }
}
