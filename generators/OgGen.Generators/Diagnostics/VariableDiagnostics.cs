using Microsoft.CodeAnalysis;

namespace OgGen.Generators.Diagnostics;

/// <summary>What can be wrong with a <c>[Records]</c> class or its file of variables.</summary>
internal static class VariableDiagnostics
{
    private const string Category = "OgGen.Variables";

    public static readonly DiagnosticDescriptor BadDeclaration = new(
        "OG2001", "The records class cannot be generated", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG2001"));

    public static readonly DiagnosticDescriptor BadVariable = new(
        "OG2002", "The variables file is invalid", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG2002"));

    public static readonly DiagnosticDescriptor NameCollision = new(
        "OG2003", "A variable's name is taken", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG2003"));
}
