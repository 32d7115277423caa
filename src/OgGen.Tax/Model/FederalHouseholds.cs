using OgGen.Analysis;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>What follows from the inputs of a filing unit that is typed in, and what it is likely to lack.</summary>
internal static class FederalHouseholds
{
    public static ExpectedInput[] Expected =>
    [
        new(Records.Columns.EitcChildren, HasChildren, "the earned income credit is worked out as if there were no children"),
        new(ChildCreditChildren, HasChildren, "there is no child tax credit"),
        new(People, _ => true, "no exemption and no credit for other dependents is given"),
        new(TaxpayerAge, _ => true, "nothing that depends on age applies, such as the deductions from 65"),
        new(
            SpouseAge,
            unit => unit(Records.Columns.FilingStatus) == (int)FilingStatus.Joint,
            "the spouse gets no deduction for age"),
        new(PeopleUnder18, HasChildren, "the children get no basic income or new child credit that a reform brings"),
        new(PeopleInCare, unit => unit(CareExpenses) > 0, "there is no credit for the cost of care"),
        new(CareExpenses, unit => unit(PeopleInCare) > 0, "there is no credit for the cost of care"),
        new(QualifiedDividends, unit => unit(Dividends) > 0, "all dividends are taxed at ordinary rates"),
        new(TaxablePensions, unit => unit(Pensions) > 0, "the pensions are not taxed"),
    ];

    public static void FillTotals(IDictionary<Column, double> given)
    {
        (Column, Column, Column)[] sums =
        [
            (Wages, TaxpayerWages, SpouseWages),
            (BusinessIncome, TaxpayerBusinessIncome, SpouseBusinessIncome),
            (FarmIncome, TaxpayerFarmIncome, SpouseFarmIncome),
        ];
        foreach (var (total, taxpayer, spouse) in sums)
        {
            // A total without the taxpayer's part is the taxpayer's, less any of the spouse's.
            given.TryAdd(taxpayer, given.TryGetValue(total, out var sum) ? sum - Amount(spouse) : 0);
            given.TryAdd(total, given[taxpayer] + Amount(spouse));
        }

        foreach (var (whole, part) in
            new[] { (Dividends, QualifiedDividends), (Pensions, TaxablePensions), (ScheduleEIncome, PassThroughIncome) })
        {
            given.TryAdd(whole, Amount(part));
        }

        double Amount(Column column) => given.TryGetValue(column, out var amount) ? amount : 0;
    }

    private static bool HasChildren(Func<Column, double> unit) =>
        unit(ChildCreditChildren) + unit(Records.Columns.EitcChildren) + unit(PeopleUnder18) + unit(ChildrenUnder13)
            + unit(ChildrenUnder6) > 0
        || unit(Records.Columns.FilingStatus) == (int)FilingStatus.HeadOfHousehold;
}
