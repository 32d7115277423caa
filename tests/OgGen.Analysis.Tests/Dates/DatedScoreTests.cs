namespace OgGen.Analysis.Tests.Dates;

[Parameters("duties.json", Values = "DutyLaw")]
public sealed partial class Duties;

[Records("sales.json", Row = "Sale")]
public sealed partial class Sales;

public static partial class Stamp
{
    [CalcFunction(Model = true)]
    public static void Charge(in DutyLaw law, ref Sale sale) => sale.Paid = law.Duty.Tax(sale.Price);
}

public sealed class DatedScoreTests
{
    private static readonly Model Model = new(Stamp.DeclareCharge())
    {
        Title = "Stamp duty",
        Weight = Sales.Columns.Weight,
        Income = Sales.Columns.Price,
        Outcomes = [Outcome.Tax(Sales.Columns.Paid)],
    };

    // A scorer keeps what it can of the last law's results, and must not keep them across a band or a date.
    [Fact]
    public void One_scorer_follows_bands_and_dates_from_law_to_law()
    {
        var study = new Study(Model, Model.Household(["price=3660"], 2028));
        var scorer = new Scorer(study, new(2028));
        (string Reform, double Change)[] laws =
        [
            ("{}", 0),
            ("""{"duty.low.rate": {"2028-12-01": 0.2}}""", 31), // 31 days of a leap year.
            ("{}", 0),
            ("""{"duty.low.rate": {"2028": 0.2}}""", 366),
            ("""{"duty": {"2028": {"high": {"from": 3000, "rate": 0.2}}}}""", 66),
            ("""{"duty": {"2028": {"high": {"from": 3600, "rate": 0.2}}}}""", 6),
        ];

        Assert.All(laws, law =>
        {
            var estimate = scorer.Score([study.Apply(Adjustment.Parse(law.Reform))]);
            Assert.Equal(law.Change, estimate.TotalChange.Revenue, 1e-9);
            Assert.Equal(-law.Change, estimate.Deciles.Sum(decile => decile.Gain), 1e-9);
        });
    }

    [Fact]
    public void Files_whose_order_matters_are_written_as_one_with_its_dates()
    {
        Adjustment[] files =
        [
            Adjustment.Parse("""{"duty": {"2028-07-01": {"high": {"from": 3000, "rate": 0.2}}}}"""),
            Adjustment.Parse("""{"duty": {"2027": {"low": {"rate": 0.15}}}}"""),
        ];
        var one = Model.CurrentLaw.Adjust(Adjustment.Parse(ReformFiles.ToJson(Model.CurrentLaw, files)));

        Assert.Equal("low 0.15 from 0", one.For(2028).Values<DutyLaw>().Duty.ToString());
        Assert.Equal("low 0.15 from 0, high 0.2 from 3000", one.On(new(2028, 7, 1)).For(2028).Values<DutyLaw>().Duty.ToString());
    }
}
