namespace OgGen.Generators.Tests.Kernels;

/// <summary>A model that is small enough to read all the generated code of.</summary>
internal static class SmallModel
{
    private const string Policy = """
        {
          "schema": {
            "labels": { "status": { "member": "Status", "type": "str", "validators": { "choice": { "choices": ["single", "joint"] } } } }
          },
          "rate": { "member": "Rate", "title": "Tax rate", "type": "float", "value": 0.2 },
          "capped": { "member": "IsCapped", "title": "Whether the tax is capped", "type": "bool", "value": false },
          "tops": { "member": "Tops", "title": "Tops of the brackets", "type": "float", "number_dims": 1, "value": [10, 20] },
          "allowance": {
            "member": "Allowance", "title": "Tax-free income", "type": "float",
            "value": [{ "status": "single", "value": 100 }, { "status": "joint", "value": 200 }]
          }
        }
        """;

    private const string Variables = """
        {
          "read": {
            "wages": { "member": "Wages", "type": "float", "title": "Wages" },
            "status": { "member": "Status", "type": "int", "enum": "Status", "title": "Filing status" }
          },
          "calc": {
            "tax": { "member": "Tax", "type": "float", "title": "Tax" },
            "net": { "member": "Net", "type": "float", "title": "Wages after tax" }
          }
        }
        """;

    public static ModelProject With(string rules) =>
        ModelProject.Generate(Source(rules), ("policy.json", Policy), ("variables.json", Variables));

    public static string Source(string rules) => $$"""
        namespace Small;
        [Parameters("policy.json", Values = "Law")] public sealed partial class Policy;
        [Records("variables.json", Row = "Unit")] public sealed partial class Units;
        public static partial class Rules
        {
        {{rules}}
        }
        """;
}
