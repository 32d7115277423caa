using System.Runtime.InteropServices;
using static System.FormattableString;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>What the inputs of every unit must satisfy when they are loaded.</summary>
internal sealed class UnitChecks
{
    // Two cents, so that a total and its parts may each have been rounded.
    private const double Tolerance = 0.020001;
    private const double Negligible = 1e-8;

    // What the law writes for "no limit". Below it no rule can overflow.
    private const double NoLimit = 9e99;

    private readonly Records units;
    private readonly DataOrigin origin;

    private UnitChecks(Records units, DataOrigin origin) => (this.units, this.origin) = (units, origin);

    /// <exception cref="InputException">A unit breaks a rule. The message names the first, and counts the others.</exception>
    public static void Require(Records units, DataOrigin origin)
    {
        var check = new UnitChecks(units, origin);
        check.Amounts();
        check.Code(
            Records.Columns.FilingStatus,
            1,
            5,
            "1 (single), 2 (joint), 3 (separate), 4 (head of household) or 5 (surviving spouse)");
        check.Code(Records.Columns.EitcChildren, 0, 3, "0, 1, 2 or 3, where 3 stands for three or more children");
        check.Total(Wages, TaxpayerWages, SpouseWages);
        check.Total(BusinessIncome, TaxpayerBusinessIncome, SpouseBusinessIncome);
        check.Total(FarmIncome, TaxpayerFarmIncome, SpouseFarmIncome);
        check.OnlyForCouples(SpouseWages, SpouseBusinessIncome, SpouseFarmIncome, SpousePartnershipEarnings);
        check.Part(QualifiedDividends, Dividends, "Qualified dividends are part of all dividends");
        check.Part(TaxablePensions, Pensions, "Taxable pensions are part of all pensions");
        check.Code(ServiceBusiness, 0, 1, "0 or 1");
    }

    /// <summary>Requires a column of whole numbers to be within a range.</summary>
    public static void RequireCode(Records units, DataOrigin origin, Column column, int greatest, string allowed) =>
        new UnitChecks(units, origin).Code(column, 0, greatest, allowed);

    private void Amounts()
    {
        var values = new double[units.Count];
        foreach (var column in units.Schema.Columns.Where(column => column is { Kind: ColumnKind.Input, Type: ColumnType.Real }))
        {
            units.Read(column, 0, values);
            if (!AreBelowNoLimit(values))
            {
                Each(
                    i => Math.Abs(values[i]) < NoLimit,
                    i => Invariant($"{column} is {values[i]}. It must be a number smaller in size than 9e99."));
            }
        }

        // For each sign, sizes compare as their bits do, and NaN is the largest.
        static bool AreBelowNoLimit(ReadOnlySpan<double> values)
        {
            var bits = MemoryMarshal.Cast<double, long>(values);
            var limit = BitConverter.DoubleToInt64Bits(NoLimit);
            return !bits.ContainsAnyInRange(limit, long.MaxValue) && !bits.ContainsAnyInRange(limit | long.MinValue, -1);
        }
    }

    private void Code(Column column, int least, int greatest, string allowed)
    {
        var codes = units.Read(column);
        Each(i => codes[i] >= least && codes[i] <= greatest, i => Invariant($"{column} is {codes[i]}. It must be {allowed}."));
    }

    private void Total(Column total, Column taxpayer, Column spouse)
    {
        var (totals, first, second) = (units.Read(total), units.Read(taxpayer), units.Read(spouse));
        Each(
            i => Math.Abs(totals[i] - (first[i] + second[i])) <= Tolerance,
            i => Invariant($"{total} is {totals[i]}, but {taxpayer} is {first[i]} and {spouse} is {second[i]}. ")
                + $"{total} must equal {taxpayer} + {spouse} within two cents; a missing column counts as 0.");
    }

    private void OnlyForCouples(params ReadOnlySpan<Column> columns)
    {
        var statuses = units.Read(Records.Columns.FilingStatus);
        foreach (var column in columns)
        {
            var amounts = units.Read(column);
            Each(
                i => statuses[i] == (int)FilingStatus.Joint || Math.Abs(amounts[i]) <= Negligible,
                i => Invariant($"{column} is {amounts[i]}, but MARS is {statuses[i]}. ")
                    + "A spouse's income must be 0 unless the return is joint (MARS 2).");
        }
    }

    private void Part(Column part, Column whole, string reason)
    {
        var (parts, wholes) = (units.Read(part), units.Read(whole));
        Each(
            i => parts[i] - wholes[i] <= Tolerance,
            i => Invariant($"{part} is {parts[i]}, but {whole} is only {wholes[i]}. {reason}, so {whole} must include {part}."));
    }

    private void Each(Func<int, bool> passes, Func<int, string> explain)
    {
        for (var i = 0; i < units.Count; i++)
        {
            if (!passes(i))
            {
                var others = Enumerable.Range(i + 1, units.Count - i - 1).Count(later => !passes(later));
                var more = others == 0 ? "" : Invariant($" At least {others} more of the units break this rule.");
                throw new InputException($"{origin.Place(units, i)}: {explain(i)}{more}");
            }
        }
    }
}
