using Microsoft.CodeAnalysis;

namespace OgGen.Generators.Diagnostics;

/// <summary>What can be wrong with a model's declaration.</summary>
internal static class ModelDiagnostics
{
    private const string Category = "OgGen.Models";

    public static readonly DiagnosticDescriptor BadRule = new(
        "OG5001", "The calc function cannot be a model's top rule", "'{0}' cannot be a model, because {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG5001"));

    public static readonly DiagnosticDescriptor BadVariable = new(
        "OG5002", "A variable cannot play this part in the model", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG5002"));

    public static readonly DiagnosticDescriptor BadData = new(
        "OG5003", "The model names a file or a growth factor that is not there", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG5003"));
}
