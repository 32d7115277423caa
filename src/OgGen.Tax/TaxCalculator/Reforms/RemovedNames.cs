namespace OgGen.Tax;

/// <summary>
/// The parameters that Tax-Calculator has had since its release 0.4.1, and has no longer. They are never translated, as their
/// meaning may have changed.
/// </summary>
internal static class RemovedNames
{
    public static string? Hint(string name) =>
        Successor(name) is { } successor ? $"It was removed from Tax-Calculator; use {successor} instead.{Caution(name)}"
        : HasNoSuccessor(name) ? $"It was removed from Tax-Calculator, and nothing takes its place.{Caution(name)}"
        : null;

    private static string? Successor(string name) => name switch
    {
        // Payroll taxes and surtaxes
        "FICA_ss_trt" or "FICA_mc_trt" => $"{name}_employer and {name}_employee",
        "FICA_trt" => "FICA_ss_trt_employer, FICA_ss_trt_employee, FICA_mc_trt_employer and FICA_mc_trt_employee",
        "SS_Income_c" => "SS_Earnings_c",
        "SECA_Earnings_thd" => "SECA_Earnings_deminimus",
        "AMED_thd" => "AMEDT_ec",
        "AMED_trt" => "AMEDT_rt",
        "NIIT_trt" => "NIIT_rt",

        // Income
        "SS_thd50" => "SS_thd1",
        "SS_thd85" => "SS_thd2",
        "CG_as_II" => "CG_nodiff",
        "CG_thd1" or "CG_thd2" or "CG_thd3" or "AMT_CG_thd1" or "AMT_CG_thd2" or "AMT_CG_thd3" => Renamed(name, "thd", "brk"),
        "ALD_Interest_ec" or "ALD_Investment_ec" or "ALD_Investment_ec_rt" => "ALD_InvInc_ec_rt",
        "ALD_AlimonyReceived_hc" => "AlimonyReceived_frac_in_AGI",
        "UBI1" => "UBI_u18",
        "UBI2" => "UBI_1820",
        "UBI3" => "UBI_21",

        // Deductions
        "ALD_Alimony_HC" or "ALD_Alimony_hc" => "ALD_AlimonyPaid_hc",
        "ALD_Dependents_HC" or "ALD_EarlyWithdraw_HC" or "ALD_KEOGH_SEP_HC" or "ALD_SelfEmp_HealthIns_HC"
            or "ALD_SelfEmploymentTax_HC" or "ALD_StudentLoan_HC" or "ID_Casualty_HC" or "ID_Charity_HC" or "ID_InterestPaid_HC"
            or "ID_Medical_HC" or "ID_Miscellaneous_HC" or "ID_RealEstate_HC" or "ID_StateLocalTax_HC" =>
            Renamed(name, "_HC", "_hc"),
        "ALD_OvertimeIncome_c" or "ALD_OvertimeIncome_ps" or "ALD_TipIncome_c" or "ALD_TipIncome_ps" =>
            Renamed(name["ALD_".Length..], "Income", "IncomeDed"),
        "ALD_OvertimeIncome_prt" => "OvertimeIncomeDed_po_step_size with OvertimeIncomeDed_po_rate_per_step",
        "ALD_TipIncome_prt" => "TipIncomeDed_po_step_size with TipIncomeDed_po_rate_per_step",
        "II_prt" => "II_em_prt",
        "ID_Charity_crt_cash" or "ID_Charity_crt_Cash" => "ID_Charity_crt_all",
        "ID_Charity_crt_Asset" => "ID_Charity_crt_noncash",
        "ID_reduction_salt_rate" or "ID_reduction_other_rate" => "ID_reduction_rate",
        "PT_excl_rt" or "PT_exclusion_rt" => "PT_qbid_rt",
        "PT_excl_wagelim_rt" or "PT_exclusion_wage_limit" => "PT_qbid_w2_wages_rt",
        "PT_excl_wagelim_thd" => "PT_qbid_taxinc_thd",
        "PT_excl_wagelim_prt" => "PT_qbid_taxinc_gap",
        "PT_qbid_limit_switch" => "PT_qbid_limited",

        // The minimum tax
        "AMT_trt1" => "AMT_rt1",
        "AMT_rt2" or "AMT_trt2" => "AMT_rt2_addon",
        "AMT_tthd" => "AMT_brk1",
        "AMT_Child_em" => "AMT_child_em",
        "AMT_KT_c_Age" or "KT_c_Age" => "AMT_child_em_c_age",

        // Credits
        "CTC_refundable" => "CTC_is_refundable",
        "ODC_refundable" => "ODC_is_refundable",
        "CTC_c_under5_bonus" or "CTC_new_c_under5_bonus" or "ACTC_rt_bonus_under5family" => Renamed(name, "5", "6"),
        "CTC_additional" => "CTC_new_c",
        "CTC_additional_ps" or "CTC_additional_prt" => Renamed(name, "additional", "new"),
        "CTC_new_refund_limit_rt" => "CTC_new_refund_limit_payroll_rt",
        "DependentCredit_Nonchild_c" => "ODC_c",
        "DependentCredit_Child_c" => "CTC_c",
        "DependentCredit_c" => "CTC_c and ODC_c",
        "DCC_c" => "CDCC_c",
        "CDCC_ps" => "CDCC_ps1",
        "CDCC_crt" => "CDCC_po1_rate_max",
        "CDCC_frt" => "CDCC_po1_rate_min",
        "CDCC_po_step_size" => "CDCC_po1_step_size",
        "CDCC_prt" => "CDCC_po1_step_size with CDCC_po_rate_per_step",
        "EITC_ps_MarriedJ" => "EITC_ps_addon_MarriedJ",

        "CPI_offset" or "cpi_offset" => Revision.OffsetName,
        _ => null,
    };

    private static bool HasNoSuccessor(string name) => name is
        "PT_rt1" or "PT_rt2" or "PT_rt3" or "PT_rt4" or "PT_rt5" or "PT_rt6" or "PT_rt7" or "PT_rt8"
        or "PT_brk1" or "PT_brk2" or "PT_brk3" or "PT_brk4" or "PT_brk5" or "PT_brk6" or "PT_brk7"
        or "PT_EligibleRate_active" or "PT_EligibleRate_passive" or "PT_wages_active_income" or "PT_top_stacking"
        or "ID_AmountCap_Switch" or "ID_AmountCap_rt" or "ID_BenefitCap_Switch" or "ID_BenefitCap_rt"
        or "ID_BenefitSurtax_Switch" or "ID_BenefitSurtax_crt" or "ID_BenefitSurtax_trt" or "ID_BenefitSurtax_em"
        or "ALD_OvertimeIncome_hc" or "ALD_TipIncome_hc" or "eitc_claim_thd" or "actc_claim_thd"
        or "STD_allow_charity_ded_nonitemizers" or "RPTC_c" or "RPTC_rt"
        or "DependentCredit_before_CTC" or "FilerCredit_c" or "FEI_ec_c" or "AMT_thd_MarriedS"
        or "ALD_InvInc_ec_base_RyanBrady" or "ALD_Investment_ec_base_all"
        or "ALD_InvInc_ec_base_code_active" or "ALD_Investment_ec_base_code_active" or "CTC_new_code_active"
        or "Dividend_rt1" or "Dividend_rt2" or "Dividend_rt3" or "Dividend_thd1" or "Dividend_thd2" or "Dividend_thd3"
        or "cgrate1" or "cgrate2";

    /// <summary>What would go wrong if only the name were changed, or what comes nearest.</summary>
    private static string Caution(string name) => name switch
    {
        "FICA_ss_trt" or "FICA_mc_trt" => " The old rate was their sum.",
        "CPI_offset" or "cpi_offset" => " Its value in current law is now 0, not -0.0025.",
        "CDCC_crt" => " It is a fraction, where early releases took a percentage.",
        "CDCC_prt" => " The rate now falls in steps, not by the dollar.",
        "PT_excl_wagelim_prt" => " It is the width of the phase-in in dollars, not a rate.",
        "PT_qbid_limit_switch" => " It switches all of the deduction's limits, not only those by wages and property.",
        "CTC_c_under5_bonus" or "CTC_new_c_under5_bonus" or "ACTC_rt_bonus_under5family" => " It covers five-year-olds too.",
        "DependentCredit_Child_c" or "DependentCredit_c" => " The old credit came on top of the child tax credit.",
        "ALD_Interest_ec" => " It covers all investment income, not only interest.",
        "FilerCredit_c" => " II_credit_nr is a similar credit.",
        "STD_allow_charity_ded_nonitemizers" => " STD_charity_ded_nonitemizers_max alone sets that deduction.",
        "ALD_OvertimeIncome_hc" => " OvertimeIncomeDed_c caps that deduction.",
        "ALD_TipIncome_hc" => " TipIncomeDed_c caps that deduction.",
        _ => "",
    };

    private static string Renamed(string name, string oldPart, string newPart) =>
        name.Replace(oldPart, newPart, StringComparison.Ordinal);
}
