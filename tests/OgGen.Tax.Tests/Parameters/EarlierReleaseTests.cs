using System.Text.RegularExpressions;

namespace OgGen.Tax.Tests;

/// <summary>Reforms that were written for earlier releases of Tax-Calculator.</summary>
public partial class EarlierReleaseTests
{
    [Theory]
    [InlineData("FICA_ss_trt", "use FICA_ss_trt_employer and FICA_ss_trt_employee instead. The old rate was their sum.")]
    [InlineData("CPI_offset", "use parameter_indexing_CPI_offset instead")]
    [InlineData("PT_excl_rt", "use PT_qbid_rt instead")]
    [InlineData("CTC_refundable", "use CTC_is_refundable instead")]
    [InlineData("FilerCredit_c", "nothing takes its place")]
    [InlineData("_FICA_mc_trt", "use FICA_mc_trt_employer and FICA_mc_trt_employee instead")]
    [InlineData("PT_brk1_cpi", "nothing takes its place")]
    [InlineData("ID_BenefitCap_Switch_medical", "nothing takes its place")]
    [InlineData("STD_checkbox", "Tax-Brain web app saved the box that indexes STD. Name it \"STD-indexed\"")]
    [InlineData("II_em_cpi", "switched the indexing of II_em before 2.0. Name it \"II_em-indexed\"")]
    [InlineData("_II_em_cpi", "Name it \"II_em-indexed\"")]
    [InlineData("STD_joint", "0.23 named one column of STD")]
    [InlineData("2027", "put the parameter first")]
    public void An_old_key_is_refused_with_its_cause(string key, string cause) =>
        Assert.Contains(cause, Refusal($$"""{"{{key}}": {"2027": 1}, "II_rt7": {"2027": 0.4} }"""));

    [Theory]
    [InlineData("FICA_trt SS_Income_c SECA_Earnings_thd AMED_thd AMED_trt NIIT_trt SS_thd50 SS_thd85 CG_as_II cpi_offset")]
    [InlineData("CG_thd1 CG_thd2 CG_thd3 AMT_CG_thd1 AMT_CG_thd2 AMT_CG_thd3 ALD_Interest_ec ALD_AlimonyReceived_hc")]
    [InlineData("ALD_Alimony_HC ALD_Dependents_HC ALD_EarlyWithdraw_HC ALD_KEOGH_SEP_HC ALD_SelfEmp_HealthIns_HC")]
    [InlineData("ALD_SelfEmploymentTax_HC ALD_StudentLoan_HC ID_Casualty_HC ID_Charity_HC ID_InterestPaid_HC ID_Medical_HC")]
    [InlineData("ID_Miscellaneous_HC ID_RealEstate_HC ID_StateLocalTax_HC ALD_OvertimeIncome_c ALD_OvertimeIncome_ps")]
    [InlineData("ALD_OvertimeIncome_prt ALD_TipIncome_c ALD_TipIncome_ps ALD_TipIncome_prt II_prt ID_Charity_crt_cash")]
    [InlineData("ID_Charity_crt_Asset ID_reduction_salt_rate PT_excl_wagelim_rt PT_excl_wagelim_thd PT_excl_wagelim_prt")]
    [InlineData("PT_qbid_limit_switch AMT_trt1 AMT_rt2 AMT_tthd AMT_Child_em KT_c_Age ODC_refundable CTC_c_under5_bonus")]
    [InlineData("CTC_new_c_under5_bonus ACTC_rt_bonus_under5family CTC_additional CTC_additional_ps CTC_additional_prt")]
    [InlineData("CTC_new_refund_limit_rt DependentCredit_c DependentCredit_Child_c DependentCredit_Nonchild_c DCC_c CDCC_ps")]
    [InlineData("CDCC_crt CDCC_frt CDCC_po_step_size CDCC_prt EITC_ps_MarriedJ UBI1 UBI2 UBI3")]
    public void Every_successor_is_a_parameter(string names) => Assert.All(names.Split(' '), name =>
    {
        var successors = Successors().Match(Refusal($$"""{"{{name}}": {"2027": 1} }""")).Groups[1].Value;

        Assert.All(successors.Split([", ", " and ", " with "], default), one => Assert.NotNull(Policy.Schema.Find(one)));
    });

    [Theory]
    [InlineData("""{"2027": {"_AMT_rt1": [0.0], "_II_em": [1000], "_II_em_cpi": false}, "2029": {"_II_em": [2000]}}""")]
    [InlineData("""{"policy": {"2029": {"_II_em": [2000]}, "2027": {"_AMT_rt1": [0], "_II_em": [1000], "_II_em_cpi": false}}}""")]
    [InlineData("""{"2027": {"AMT_rt1": 0, "II_em": 1000, "II_em-indexed": false}, "2029": {"II_em": 2000}}""")]
    public void A_reform_that_gives_years_first_is_converted(string json)
    {
        var reform = Reform.Parse(json);
        var policy = Policy.Default.Adjust(reform);

        (double, double) In(int year) =>
            (policy.ValueOf("AMT_rt1", year).ToDouble(), policy.ValueOf("II_em", year).ToDouble());
        Assert.Equal([(0.26, 0), (0, 1000), (0, 1000), (0, 2000), (0, 2000)], Enumerable.Range(2026, 5).Select(In));
        Assert.Equal([2027, 2029], reform.Years);
        Assert.Contains("gives years first", Assert.Single(policy.Warnings).Message);
    }

    [Fact]
    public void A_fault_in_a_converted_reform_names_its_parameter() =>
        Assert.Contains("use AMT_rt2_addon instead", Refusal("""{"2027": {"_AMT_rt2": [0.0]}}"""));

    private static string Refusal(string reform) =>
        Assert.Throws<ParameterException>(() => Policy.Default.Adjust(Reform.Parse(reform))).Message;

    [GeneratedRegex("; use (.*) instead")]
    private static partial Regex Successors();
}
