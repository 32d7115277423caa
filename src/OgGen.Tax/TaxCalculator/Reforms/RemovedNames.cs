namespace OgGen.Tax;

/// <summary>
/// Parameters that earlier releases of Tax-Calculator had. They are never translated, as their meaning may have changed.
/// </summary>
internal static class RemovedNames
{
    public static string? Hint(string name) =>
        Successor(name) is { } successor ? $"It was removed from Tax-Calculator; use {successor} instead."
        : HasNoSuccessor(name) ? "It was removed from Tax-Calculator, and nothing takes its place."
        : null;

    private static string? Successor(string name) => name switch
    {
        "SS_thd50" => "SS_thd1",
        "SS_thd85" => "SS_thd2",
        "CDCC_ps" => "CDCC_ps1",
        "CDCC_crt" => "CDCC_po1_rate_max",
        "CDCC_frt" => "CDCC_po1_rate_min",
        "CDCC_po_step_size" => "CDCC_po1_step_size",
        "II_prt" => "II_em_prt",
        "ID_Charity_crt_cash" => "ID_Charity_crt_all",
        "ID_reduction_salt_rate" or "ID_reduction_other_rate" => "ID_reduction_rate",
        "AMT_rt2" => "AMT_rt2_addon",
        "EITC_ps_MarriedJ" => "EITC_ps_addon_MarriedJ",
        "ALD_OvertimeIncome_c" => "OvertimeIncomeDed_c",
        "ALD_OvertimeIncome_ps" => "OvertimeIncomeDed_ps",
        "ALD_OvertimeIncome_prt" => "OvertimeIncomeDed_po_step_size with OvertimeIncomeDed_po_rate_per_step",
        "ALD_TipIncome_c" => "TipIncomeDed_c",
        "ALD_TipIncome_ps" => "TipIncomeDed_ps",
        "ALD_TipIncome_prt" => "TipIncomeDed_po_step_size with TipIncomeDed_po_rate_per_step",
        "ALD_AlimonyReceived_hc" => "AlimonyReceived_frac_in_AGI",
        "SECA_Earnings_thd" => "SECA_Earnings_deminimus",
        _ => null,
    };

    private static bool HasNoSuccessor(string name) => name is
        "PT_rt1" or "PT_rt2" or "PT_rt3" or "PT_rt4" or "PT_rt5" or "PT_rt6" or "PT_rt7" or "PT_rt8"
        or "PT_brk1" or "PT_brk2" or "PT_brk3" or "PT_brk4" or "PT_brk5" or "PT_brk6" or "PT_brk7"
        or "PT_EligibleRate_active" or "PT_EligibleRate_passive" or "PT_wages_active_income" or "PT_top_stacking"
        or "ID_AmountCap_Switch" or "ID_AmountCap_rt" or "ID_BenefitCap_Switch" or "ID_BenefitCap_rt"
        or "ID_BenefitSurtax_Switch" or "ID_BenefitSurtax_crt" or "ID_BenefitSurtax_trt" or "ID_BenefitSurtax_em"
        or "ALD_OvertimeIncome_hc" or "ALD_TipIncome_hc" or "eitc_claim_thd" or "actc_claim_thd"
        or "STD_allow_charity_ded_nonitemizers" or "RPTC_c" or "RPTC_rt";
}
