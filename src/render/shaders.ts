// The programs have no attributes: they read quads from one texture of whole numbers, which is faster than
// instancing for quads this small, and lets a polygon's sides travel with them. The text ships as it stands,
// so it is terse, and explained here.
//
// A quad is one texel: its first corner; its width and height in 16 bits each, if it is an upright sprite, or else 0;
// and the number of its record, which sprites that look alike share. The records follow the quads, three texels each:
//   1. the quad's top side and its left side, as vectors in canvas pixels, unless the quad holds its size;
//   2. its colour and its kind;
//   3. for an image, its region of the texture; for a shape, its corner radius, half its stroke's width
//      (0 for a fill), its first side and its number of sides.
// The sides of polygons and lines follow the records, a texel each.

/** Texels in a row of the data texture. */
export const ROW = 1024;
/** How many textures one draw call reads. The kind of an image is the number of its texture. */
export const SLOTS = 8;
export const PLAIN = 8;
export const BOX = 9;
export const ELLIPSE = 10;
export const PATH = 11;
/** Added to the kind of an image that is sampled without smoothing. */
export const NEAREST = 16;

/** D: the data. V: the canvas's size, and the texels where sides and records start. U and F read a texel. */
const shared = (direction: string): string => '#version 300 es\nprecision highp float;precision highp int;' +
  'uniform highp usampler2D D;uniform vec4 V;' +
  // M: from canvas pixels to the unit square. B: first corner, and size. R: the third texel. C: colour. K: kind.
  `flat ${direction} vec4 M,B,R,C;flat ${direction} int K;` +
  'uvec4 U(int i){return texelFetch(D,ivec2(i&1023,i>>10),0);}' +
  'vec4 F(int i){return uintBitsToFloat(U(i));}';

export const VERTEX = shared('out') + 'void main(){' +
  'uvec4 s=U(gl_VertexID/6);int i=int(V.w)+int(s.w)*3,c=gl_VertexID%6;uvec4 u=U(i+1);' +
  'vec4 q=s.z>0u?vec4(s.z&65535u,0,0,s.z>>16):F(i);mat2 m=mat2(q),n=inverse(m);' +
  'M=vec4(n[0],n[1]);B=vec4(uintBitsToFloat(s.xy),length(q.xy),length(q.zw));R=F(i+2);K=int(u.y);' +
  'C=vec4(u.xxxx>>uvec4(24,16,8,0)&255u)/255.;C.rgb*=C.a;' +
  // The quad grows to hold its stroke and its soft edge. One that was rounded to pixels has neither.
  'vec2 g=((K&15)>8?R.y+1.:q.x*q.y==0.&&q.z*q.w==0.?0.:1.)/B.zw,' +
  'p=(B.xy+m*mix(-g,1.+g,vec2(c&1,52>>c&1)))/V.xy*2.-1.;' +
  'gl_Position=vec4(p.x,-p.y,0,1);}';

const sample = (slot: number): string => `if(k==${slot})c=S(T[${slot}],t);`;

export const FRAGMENT = shared('in') + 'uniform sampler2D T[8];out vec4 O;' +
  // A: how much of a pixel is covered, when its centre is d inside an edge.
  '\n#define A(d) clamp(.5+(d),0.,1.)\n' +
  'vec4 S(sampler2D s,vec2 t){return textureLod(s,t/vec2(textureSize(s,0)),0.);}' +
  'void main(){int k=K&15;vec4 c=vec4(1);' +
  // u: the place in the unit square. p: the same in pixels. h: half the size. q: how far outside the box.
  // They come from the pixel's own place, since what is interpolated is no more exact than the corners.
  'vec2 u=mat2(M)*(vec2(gl_FragCoord.x,V.y-gl_FragCoord.y)-B.xy),p=u*B.zw,h=B.zw/2.,q=abs(p-h)-h,' +
  'v=A(-q)-A(-q-B.zw);' +
  // a: coverage, at first that of the box. d: the signed distance to the outline.
  'float a=v.x*v.y,d=1e9;' +
  // An image. Samples stay half a texel inside its region, so nothing of a neighbour shows.
  'if(k<8){vec2 t=R.xy+u*R.zw;if(K>15)t=floor(t-.001)+.5;t=clamp(t,R.xy+.5,R.xy+R.zw-.5);' +
  [0, 1, 2, 3, 4, 5, 6, 7].map(sample).join('') + '}' +
  'if(k==9){q+=R.x;d=R.x>0.?length(max(q,0.))+min(max(q.x,q.y),0.)-R.x:max(q.x,q.y);if(R.x>0.)a=min(a,A(-d));}' +
  // Exact for a circle, and near the outline of an ellipse.
  'if(k==10){q=(abs(p-h)+1e-4)/h;d=length(q);d*=(d-1.)/length(q/h);a=A(-d)*min(1.,3.2*h.x*h.y);}' +
  // A path. Each side adds the signed part of the pixel that lies to its left.
  'if(k==11){a=0.;for(int i=0;i<int(R.w);i++){' +
  'vec4 s=F(int(V.z+R.z)+i)-p.xyxy;vec2 e=s.zw-s.xy,y=clamp(s.yw,-.5,.5);float w=y.y-y.x;' +
  'd=min(d,length(s.xy+e*clamp(-dot(s.xy,e)/max(dot(e,e),1e-9),0.,1.)));' +
  'if(w!=0.)a+=w*A((s.x+e.x*((y.x+y.y)/2.-s.y)/e.y)/max(1.,abs(w*e.x/e.y)));}a=min(abs(a),1.);}' +
  'if(k>8&&R.y>0.)a=A(R.y-d)-A(-R.y-d);' +
  'O=c*C*a;}';
