using System.Reflection;
using Xunit.Sdk;

namespace OgGen.Testing;

/// <summary>Where a test finds its inputs and answers.</summary>
public enum Cases
{
    /// <summary>The compact choice in <c>tests/Cases</c>.</summary>
    Kept,

    /// <summary>The full set, which needs <see cref="Reference"/>.</summary>
    Full,
}

internal static class CaseFiles
{
    public static string File(this Cases cases, string path) =>
        cases == Cases.Full ? Reference.Answer(path) : Repository.File($"tests/Cases/{path}");
}

/// <summary>Gives a theory one set of cases. The full set is reported as skipped without <see cref="Reference"/>.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class OnAttribute : DataAttribute
{
    public OnAttribute(Cases cases) => (Cases, Skip) = (cases, cases == Cases.Full ? Reference.SkipReason : null);

    public Cases Cases { get; }

    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => [[Cases]];
}
