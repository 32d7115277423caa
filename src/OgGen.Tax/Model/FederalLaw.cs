using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>The US parameters, which reforms change as they do in Tax-Calculator.</summary>
internal sealed class FederalLaw(Policy policy, ReformOptions? options) : LawPart<Law>(policy.Parameters, Reader(policy))
{
    public override string Wrapper => ReformPart.Wrapper;

    public override IReadOnlyList<ParameterFault> Warnings => policy.Warnings;

    public override IReadOnlyList<string> Notices => policy.Notices;

    public override LawPart Adjust(Adjustment file) => new FederalLaw(policy.Adjust(Reform.From(file), options), options);

    public override Adjustment Edit(Adjustment file, ParameterDefinition parameter, int year, ParameterValue value) =>
        ReformPart.Of(file).WithValue(parameter, year, value).File;

    public override string IndexOf(ParameterDefinition parameter) => Policy.FollowsWages(parameter) ? "wages" : "prices";

    private static Func<ParameterSet, int, Law> Reader(Policy policy) => (_, year) => policy.For(year);
}
