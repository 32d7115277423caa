namespace OgGen.Macro;

/// <summary>What the households of one lifetime-income group receive at each age, other than their own income.</summary>
internal sealed class Receipts(Economy economy, Prices prices, int group, Dual bequests, Dual pension, Dual payout)
{
    private readonly int first = group * economy.Ages;

    /// <summary>The bequests that the group shares in: its own, or everyone's.</summary>
    public Dual Bequests => bequests;

    /// <summary>The public pension at the first age of retirement.</summary>
    public Dual PensionLevel => pension;

    /// <summary>The funded accounts' benefit at that age.</summary>
    public Dual Payout => payout;

    public Dual Transfer(int age) => economy.TransferPortions[first + age] * prices.Transfers;

    public Dual Remittance(int age) => economy.RemittancePortions[first + age] * prices.Remittances;

    public Dual Pension(int age) => economy.Pensions.Profile[first + age] * pension;

    public Dual AccountBenefit(int age) => economy.Accounts is { } accounts ? accounts.Profile(age) * payout : 0;

    /// <summary>Writes the bequests of all ages, and all else that they receive: the values, or the slopes.</summary>
    public void Write(Span<double> inherited, Span<double> untaxed, bool slopes)
    {
        var (left, retired, income) = (bequests.Part(slopes), pension.Part(slopes), prices.BasicIncome.Part(slopes));
        var (transfers, remittances) = (prices.Transfers.Part(slopes), prices.Remittances.Part(slopes));
        var (ofTransfers, ofRemittances) = (economy.TransferPortions, economy.RemittancePortions);
        var (ofBequests, ofPension) = (economy.BequestPortions, economy.Pensions.Profile);
        for (int s = 0, h = first, ages = economy.Ages; s < ages; s++, h++)
        {
            inherited[s] = ofBequests[h] * left;
            untaxed[s] = ofTransfers[h] * transfers + ofRemittances[h] * remittances + income + ofPension[h] * retired;
        }

        for (var s = 0; economy.Accounts is not null && s < economy.Ages; s++)
        {
            untaxed[s] += AccountBenefit(s).Part(slopes);
        }
    }

    public void Provide(HouseholdRecords records, bool slopes) =>
        Write(records.Bequest.AsSpan()[first..], records.Receipts.AsSpan()[first..], slopes);
}
