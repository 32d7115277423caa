namespace OgGen.Macro;

/// <summary>What tells households apart before they choose anything: their tastes, abilities, lifespans and tax status.</summary>
internal sealed class HouseholdTraits
{
    private readonly int ages;
    private readonly ImmutableArray<double> ability;
    private readonly ImmutableArray<double> mortality;
    private readonly (Column Column, ImmutableArray<double> Values)[] byGroup;

    /// <param name="run">The parameters.</param>
    /// <param name="ability">Each household's effective labor.</param>
    /// <param name="cohorts">The population.</param>
    /// <param name="longRun">The traits of the long run, to share what is costly and never changes.</param>
    public HouseholdTraits(LongRun run, ImmutableArray<double> ability, Cohorts cohorts, HouseholdTraits? longRun)
    {
        var values = run.Values;
        (ages, this.ability, mortality) = (run.Ages, ability, cohorts.Mortality);
        DislikeOfWork = longRun?.DislikeOfWork ?? LaborDisutility.ByAge(values.LaborDisutility, ages);
        BequestMotive = run.ByGroup(values.BequestMotive, "chi_b");
        var payrollTax = run.ByGroup(values.PayrollTaxRate, "tau_payroll");
        var filers = run.ByGroup(values.IncomeTaxFilers, "income_tax_filer");
        var laborEvasion = run.ByGroup(values.LaborTaxEvasion, "labor_income_tax_noncompliance_rate");
        var capitalEvasion = run.ByGroup(values.CapitalTaxEvasion, "capital_income_tax_noncompliance_rate");
        byGroup =
        [
            (HouseholdRecords.Columns.BequestMotive, BequestMotive),
            (HouseholdRecords.Columns.PayrollTaxRate, payrollTax),
            (HouseholdRecords.Columns.LaborTaxCompliance, Arrays.Vector(run.Groups, j => filers[j] * (1 - laborEvasion[j]))),
            (HouseholdRecords.Columns.CapitalTaxCompliance, Arrays.Vector(run.Groups, j => filers[j] * (1 - capitalEvasion[j]))),
            (HouseholdRecords.Columns.WealthTaxCompliance, run.ByGroup(values.WealthTaxFilers, "wealth_tax_filer")),
        ];
        Check.Positive(BequestMotive, "chi_b");
    }

    /// <summary>By age.</summary>
    public ImmutableArray<double> DislikeOfWork { get; }

    /// <summary>By group.</summary>
    public ImmutableArray<double> BequestMotive { get; }

    public void WriteTo(HouseholdRecords records)
    {
        ability.CopyTo(records.Ability.AsSpan());
        mortality.CopyTo(records.Mortality.AsSpan());
        for (var j = 0; j < BequestMotive.Length; j++)
        {
            var age = records.Age.AsSpan().Slice(j * ages, ages);
            for (var s = 0; s < ages; s++)
            {
                age[s] = s;
            }

            DislikeOfWork.CopyTo(records.LaborDisutility.AsSpan()[(j * ages)..]);
            foreach (var (column, values) in byGroup)
            {
                records.Real(column).AsSpan().Slice(j * ages, ages).Fill(values[j]);
            }
        }
    }
}
