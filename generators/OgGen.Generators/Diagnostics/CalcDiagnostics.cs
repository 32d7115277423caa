using Microsoft.CodeAnalysis;

namespace OgGen.Generators.Diagnostics;

/// <summary>What can be wrong with a calc function.</summary>
internal static class CalcDiagnostics
{
    private const string Category = "OgGen.CalcFunctions";

    public static readonly DiagnosticDescriptor BadSignature = new(
        "OG3001", "The method cannot be a calc function", "'{0}' cannot be a calc function: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3001"));

    public static readonly DiagnosticDescriptor UnknownName = new(
        "OG3002", "A name matches no parameter or column", "'{0}' names no {1}.{2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3002"));

    public static readonly DiagnosticDescriptor WrongType = new(
        "OG3003", "An argument has the wrong type", "'{0}' is declared as {1}, but the {2} is of type {3}. Declare it as {3}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3003"));

    public static readonly DiagnosticDescriptor AmbiguousName = new(
        "OG3004", "A name matches several parameters or columns",
        "'{0}' could mean {1}. Say which classes to look in with [CalcFunction(typeof(...))], or take the struct as an argument.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3004"));

    public static readonly DiagnosticDescriptor ReadBeforeWritten = new(
        "OG3005", "A result is read before anything writes it", "'{0}' reads the result '{1}' {2}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3005"));

    public static readonly DiagnosticDescriptor SetOnSomePaths = new(
        "OG3006", "A result is set on only some paths",
        "'{0}' sets the result '{1}' on only some paths, so other records keep the value of an earlier run. "
        + "Set it on every path.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3006"));

    public static readonly DiagnosticDescriptor WriteToParameter = new(
        "OG3007", "A calc function writes to a parameter",
        "'{0}' holds parameters, which all records share, so a calc function cannot write to it. Copy the value to a local.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3007"));

    public static readonly DiagnosticDescriptor Recursion = new(
        "OG3008", "A calc function is recursive",
        "This call leads back to '{0}', so its callers run one record at a time. Write the recursion as a loop.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3008"));

    public static readonly DiagnosticDescriptor SideEffect = new(
        "OG3009", "A calc function has a side effect",
        "'{0}' {1}. Records are calculated together and in any order, so a calc function may use only its arguments: "
        + "keep the value in a column or a parameter.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3009"));

    public static readonly DiagnosticDescriptor NotVectorised = new(
        "OG3010", "A calc function cannot be vectorised",
        "'{0}' uses {1}, which cannot be vectorised, so it and its callers run one record at a time",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3010"));

    public static readonly DiagnosticDescriptor BadReplacement = new(
        "OG3011", "A rule cannot be replaced", "'{0}' cannot replace the rule: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3011"));

    public static readonly DiagnosticDescriptor NoDerivative = new(
        "OG3012", "A calc function cannot be differentiated or described", "'{0}' cannot be {1}, because it uses {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG3012"));
}
