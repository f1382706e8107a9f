using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Values;

/// <summary>Finds the member of a type, or of its bases, that an instruction in the type's assembly refers to.</summary>
internal sealed class MemberHandles(MetadataReader metadata, INamedTypeSymbol type)
{
    /// <summary>Null for any other member, and for one of several overloads that take as many arguments.</summary>
    public ISymbol? Find(EntityHandle handle)
    {
        if (handle.Kind == HandleKind.MemberReference)
        {
            return Find(metadata.GetMemberReference((MemberReferenceHandle)handle));
        }

        if (handle.Kind == HandleKind.MethodSpecification)
        {
            return Find(metadata.GetMethodSpecification((MethodSpecificationHandle)handle).Method);
        }

        var token = MetadataTokens.GetToken(handle);
        var owners = type.SelfAndBases()
            .Where(owner => SymbolEqualityComparer.Default.Equals(owner.ContainingModule, type.ContainingModule));
        return owners.SelectMany(owner => owner.GetMembers()).FirstOrDefault(member => member.OriginalDefinition.MetadataToken == token);
    }

    private ISymbol? Find(MemberReference reference)
    {
        var ownerName = NameOf(reference.Parent);
        var owner = type.SelfAndBases().FirstOrDefault(candidate => candidate.MetadataName == ownerName);
        var named = owner?.GetMembers(metadata.GetString(reference.Name)) ?? [];
        var fitting = named.Where(member => member is not IMethodSymbol method || Fits(method, reference)).ToList();
        return fitting.Count == 1 ? fitting[0] : null;
    }

    private bool Fits(IMethodSymbol method, MemberReference reference)
    {
        var signature = metadata.GetBlobReader(reference.Signature);
        if (signature.ReadSignatureHeader().IsGeneric)
        {
            signature.ReadCompressedInteger();
        }

        return signature.ReadCompressedInteger() == method.Parameters.Length;
    }

    private string? NameOf(EntityHandle owner) =>
        owner.Kind switch
        {
            HandleKind.TypeReference => metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)owner).Name),
            HandleKind.TypeDefinition => metadata.GetString(metadata.GetTypeDefinition((TypeDefinitionHandle)owner).Name),
            HandleKind.TypeSpecification => NameOfGeneric((TypeSpecificationHandle)owner),
            _ => null,
        };

    private string? NameOfGeneric(TypeSpecificationHandle handle)
    {
        var signature = metadata.GetBlobReader(metadata.GetTypeSpecification(handle).Signature);
        if (signature.ReadSignatureTypeCode() != SignatureTypeCode.GenericTypeInstance)
        {
            return null;
        }

        signature.ReadSignatureTypeCode();
        return NameOf(signature.ReadTypeHandle());
    }
}
