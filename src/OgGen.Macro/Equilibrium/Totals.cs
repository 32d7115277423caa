namespace OgGen.Macro;

/// <summary>Sums over the households of a group or of the economy, per head of the whole population.</summary>
/// <param name="Labor">Effective labor.</param>
/// <param name="Consumption">Consumption of the composite good.</param>
/// <param name="Wealth">The wealth on which the living earn a return.</param>
/// <param name="Savings">The savings, with immigrants', that are invested.</param>
/// <param name="ImmigrantWealth">What immigrants bring, accounts included.</param>
/// <param name="Bequests">What the dead leave, with its return.</param>
/// <param name="Taxes">Income, payroll, wealth and bequest taxes.</param>
/// <param name="Pensions">Public pensions.</param>
/// <param name="Accounts">The assets of funded accounts.</param>
/// <param name="Contributions">Payments into funded accounts.</param>
internal readonly record struct Totals(
    Dual Labor, Dual Consumption, Dual Wealth, Dual Savings, Dual ImmigrantWealth,
    Dual Bequests, Dual Taxes, Dual Pensions, Dual Accounts, Dual Contributions)
{
    public Totals Plus(in Totals other) => Zip(other, (a, b) => a + b);

    /// <summary>These values, moving only as one part of them does.</summary>
    public Totals WithSlopesOf(in Totals part) => Zip(part, (all, own) => new(all.Value, own.Slope));

    private Totals Zip(in Totals other, Func<Dual, Dual, Dual> join) => new(
        join(Labor, other.Labor), join(Consumption, other.Consumption), join(Wealth, other.Wealth), join(Savings, other.Savings),
        join(ImmigrantWealth, other.ImmigrantWealth), join(Bequests, other.Bequests), join(Taxes, other.Taxes),
        join(Pensions, other.Pensions), join(Accounts, other.Accounts), join(Contributions, other.Contributions));
}
