using OgGen;

namespace UnitedKingdom;

[Parameters("policy/*.json", Values = "Law")]
public sealed partial class Policy;

[Entity("households.json", Row = "Household", Key = "household_id")]
public sealed partial class Households;

/// <summary>A benefit unit: an adult or a couple, with the children for whom they are responsible.</summary>
[Entity("families.json", Row = "Family", Key = "family_id")]
[MemberOf(typeof(Households))]
public sealed partial class Families;

[Entity("people.json", Row = "Person", Key = "person_id")]
[MemberOf(typeof(Families), Roles = typeof(Role), RoleColumn = "role")]
public sealed partial class People;

/// <summary>A child is under 16, or under 20 and still at school or college.</summary>
public enum Role
{
    Adult,
    Child,
}

public enum Country
{
    England,
    Wales,
    Scotland,
    NorthernIreland,
}

public enum Disability
{
    None,
    Lower,
    Higher,
}
