/** A repository whose files name each other in the wrong letter case, which Windows forgives. */
export const LETTER_CASE = {
  "All.sln":
    'Microsoft Visual Studio Solution File, Format Version 12.00\r\nProject("{FAE04EC0-301F-11D3-BF4B-00C04F79EFBC}") = "Lib", "Src\\Lib\\Lib.csproj", "{11111111-1111-1111-1111-111111111111}"\r\nEndProject\r\nProject("{FAE04EC0-301F-11D3-BF4B-00C04F79EFBC}") = "Core", "Src\\Core\\Core.csproj", "{21111111-1111-1111-1111-111111111111}"\r\nEndProject\r\n',
  "README.md":
    "# Home\r\n\r\n[g](docs/Guide.md) [wrong case](docs/guide.md) ![i](docs/images/Dome.svg) [back](docs\\Guide.md)\r\n",
  "Src/Core/Base.cs":
    "namespace N;\r\n/// <summary>Base.</summary>\r\npublic class Base { /// <summary>M.</summary>\r\n public virtual void M(){} }\r\n/// <summary>Con.</summary>\r\npublic class Con{}\r\n",
  "Src/Core/Core.csproj":
    '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup></Project>\n',
  "Src/Lib/A.cs":
    'namespace N;\r\n/// <summary>A <see cref="Base"/> <see cref="Nope"/>.</summary>\r\npublic class A : Base { /// <inheritdoc/>\r\n public override void M(){} public int X; }\r\n',
  "Src/Lib/Lib.csproj":
    '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup><ItemGroup><ProjectReference Include="..\\..\\src\\core\\Core.csproj"/></ItemGroup></Project>\n',
  "Src/Lib/Sub/Hidden.cs": "namespace N;\r\n/// <summary>Hidden.</summary>\r\npublic class Hidden{}\r\n",
  "docs/Guide.md": "# Guide\r\n\r\ntext\r\n",
  "docs/images/dome.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
  ".git/HEAD": "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",
  ".git/config": '[remote "origin"]\n\turl = https://github.com/o/r\n',
};
