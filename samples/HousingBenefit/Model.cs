using OgGen;

namespace HousingBenefit;

[Parameters("policy.json", Values = "Law")]
public sealed partial class Policy;

[Records("variables.json", Row = "Household", Id = "id")]
public sealed partial class Households;
