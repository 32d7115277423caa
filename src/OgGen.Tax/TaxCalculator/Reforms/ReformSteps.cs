namespace OgGen.Tax;

/// <summary>
/// Applies one part of a reform as Tax-Calculator does: the CPI offset, then the switched parameters, then the rest.
/// </summary>
internal sealed class ReformSteps(ParameterSet before, PolicyRates rates, Revision revision)
{
    private const int LegacyBaseYear = 2017;
    private const int LegacyReturnYear = 2026;

    // Those that the 2017 act changed only until 2026. The 2025 act cancelled that expiry, but Tax-Calculator's offset still
    // models it.
    private static readonly string[] OnceExpiring =
    [
        "II_brk1", "II_brk2", "II_brk3", "II_brk4", "II_brk5", "II_brk6", "II_brk7", "II_em", "II_em_ps", "STD", "AMT_em",
        "AMT_em_ps",
        "AMT_em_pe", "ID_ps", "ID_AllTaxes_c", "PT_qbid_taxinc_thd", "ALD_BusinessLosses_c",
    ];

    private readonly ParameterTransaction transaction = before.BeginTransaction(new() { AllowWarnings = true });

    public ParameterSet Apply(bool legacyCpiOffset)
    {
        transaction.CheckLiteralBounds(revision.Values);
        var offset = revision.Offset;
        if (offset is not null)
        {
            ApplyOffset(offset, legacyCpiOffset);
        }

        foreach (var (parameter, switches) in revision.Switches)
        {
            ApplySwitches(parameter, switches);
        }

        foreach (var (parameter, values) in revision.Values)
        {
            if (parameter != offset && !revision.Switches.ContainsKey(parameter))
            {
                transaction.Set(parameter, values);
            }
        }

        return transaction.Commit();
    }

    private void ApplyOffset(ParameterDefinition offset, bool isLegacy)
    {
        var firstYear = revision.Values[offset].Min(Years.Of);
        transaction.Set(offset, revision.Values[offset]);
        var newRates = rates.WithOffset(firstYear, transaction.Entries(offset));
        transaction.Rates = newRates;

        ParameterDefinition[] indexed = [.. before.Schema.Parameters.Where(transaction.IsIndexed)];
        foreach (var parameter in indexed)
        {
            if (revision.Switches.ContainsKey(parameter)
                || (revision.Values.ContainsKey(parameter) && !Policy.FollowsWages(parameter)))
            {
                transaction.DeleteAfter(parameter, firstYear);
            }
        }

        if (isLegacy)
        {
            ReturnTo2017Law(newRates);
        }

        foreach (var parameter in indexed)
        {
            if (!revision.Values.ContainsKey(parameter) && !Policy.FollowsWages(parameter))
            {
                transaction.DeleteFilled(parameter);
            }

            transaction.Fill(parameter);
        }
    }

    private void ReturnTo2017Law(PolicyRates newRates)
    {
        var growth = Enumerable.Range(LegacyBaseYear, LegacyReturnYear - LegacyBaseYear)
            .Aggregate(1.0, (product, year) => product * (1 + newRates.Price(year)));
        foreach (var parameter in OnceExpiring.Select(name => before.Schema[name])
            .Where(parameter => !revision.Values.ContainsKey(parameter)))
        {
            var entries = transaction.Entries(parameter);
            var label = Years.OtherLabel(parameter);
            transaction.Write(
                parameter,
                [
                    .. from old in entries
                       where Years.Of(old) == LegacyBaseYear
                       let replaced = entries.FirstOrDefault(
                           entry => Years.Of(entry) == LegacyReturnYear && (label is null || entry[label] == old[label]))
                       select old.WithLabel(before.Schema.LabelToExtend!, LegacyReturnYear)
                           .WithValue(
                               Math.Min(Policy.NoLimit, Math.Round(old.Value.ToDouble() * growth)),
                               old.IsFilled && replaced?.IsFilled != false),
                ]);
        }
    }

    private void ApplySwitches(ParameterDefinition parameter, SortedList<int, bool> switches)
    {
        var values = revision.Values.GetValueOrDefault(parameter, []);
        var wasIndexed = transaction.IsIndexed(parameter);
        transaction.DeleteAfter(parameter, values.Select(Years.Of).Append(switches.Keys[0]).Min());
        transaction.Write(parameter, values);
        transaction.Fill(parameter, year => revision.SwitchAt(parameter, (int)year.ToInt64()) ?? wasIndexed);
        transaction.SetIndexed(parameter, switches.Values[^1]);
    }
}
