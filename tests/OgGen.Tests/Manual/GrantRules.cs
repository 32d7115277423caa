namespace OgGen.Tests.Manual;

[Parameters("grant.json", Values = "Terms")]
internal sealed partial class GrantPolicy;

[Records("students.json", Row = "Student", Id = "id")]
internal sealed partial class Students;

/// <summary>The examples of the manual's page on calc functions.</summary>
internal static partial class GrantRules
{
    [CalcFunction]
    public static void Award(in Terms terms, ref Student student) =>
        student.Grant = Math.Max(terms.Maximum - terms.Taper * student.Income, 0);

    [CalcFunction(typeof(GrantPolicy), typeof(Students))]
    public static double Gap(double maximum, double grant) => maximum - grant;

    [CalcFunction(Derivatives = true, Dependencies = true)]
    public static void Model(in Terms terms, ref Student student)
    {
        Award(terms, ref student);
        student.Gap = Gap(terms.Maximum, student.Grant);
    }

    [CalcFunction]
    [ReplaceRule(typeof(GrantRules), nameof(Award), nameof(AwardWithFloor))]
    public static void Variant(in Terms terms, ref Student student) => Model(terms, ref student);

    private static void AwardWithFloor(in Terms terms, ref Student student)
    {
        Award(terms, ref student);
        student.Grant = Math.Max(student.Grant, 500);
    }
}
